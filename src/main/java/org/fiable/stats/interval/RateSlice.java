package org.fiable.stats.interval;

/**
 * The slice constant + n·level − e^level·exposure, which every model has whose level is the log of a factor of its
 * hazard: Weibull, Poisson processes, and the software reliability models.
 */
public record RateSlice(double events, double logExposure, double constant) implements Surface.Slice {
    @Override
    public double at(double level) {
        return constant + events * level - Math.exp(level + logExposure);
    }

    @Override
    public double peak() {
        return Math.log(events) - logExposure;
    }

    @Override
    public double width() {
        return 1 / Math.sqrt(events);
    }
}
