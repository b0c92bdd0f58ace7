package org.fiable.stats.accelerated;

import org.fiable.stats.sample.LifeSample;

/** The units tested at one stress, with g of that stress. */
public record StressLevel(double g, LifeSample sample) {}
