package org.fiable.stats.fit;

import java.util.Optional;
import org.fiable.stats.interval.Surface;

/**
 * The outcome of a fit. Only a real fit has estimates.
 *
 * @param <M> the fitted model
 */
public sealed interface Fit<M> {
    /** A fit, with the likelihood around it where it has two free coordinates. */
    record Found<M>(M model, double logLikelihood, Optional<Surface<M>> surface) implements Fit<M> {}

    /** Why there is no estimate. */
    record Missing<M>(Obstacle obstacle) implements Fit<M> {}

    static <M> Fit<M> found(M model, double logLikelihood) {
        return new Found<>(model, logLikelihood, Optional.empty());
    }

    static <M> Fit<M> at(Surface<M> surface) {
        Surface.Slice slice = surface.slice(surface.bestForm());
        double level = slice.peak();
        double height = slice.at(level);
        return Double.isFinite(height)
                ? new Found<>(surface.model(surface.bestForm(), level), height, Optional.of(surface))
                : missing(Obstacle.NO_MAXIMUM);
    }

    static <M> Fit<M> missing(Obstacle obstacle) {
        return new Missing<>(obstacle);
    }

    default Optional<Found<M>> ifFound() {
        return this instanceof Found<M> found ? Optional.of(found) : Optional.empty();
    }
}
