package org.fiable.stats.fit.likelihood;

/** A free parameter of a {@link Likelihood}, with the transform under which the engine moves it. */
public record ModelParameter(String name, Transform transform) {}
