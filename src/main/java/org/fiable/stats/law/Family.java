package org.fiable.stats.law;

/** A location–scale family, of the times themselves or of their logarithms. */
public enum Family {
    WEIBULL(StandardLaw.EXTREME, true),
    LOGNORMAL(StandardLaw.NORMAL, true),
    LOGLOGISTIC(StandardLaw.LOGISTIC, true),
    NORMAL(StandardLaw.NORMAL, false),
    GUMBEL(StandardLaw.EXTREME, false);

    private final StandardLaw standard;
    private final boolean logarithmic;

    Family(StandardLaw standard, boolean logarithmic) {
        this.standard = standard;
        this.logarithmic = logarithmic;
    }

    public StandardLaw standard() {
        return standard;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** A time on the scale where the family is location–scale. */
    public double transform(double time) {
        return logarithmic ? Math.log(Math.max(time, 0)) : time;
    }

    public LocationScaleLaw law(double location, double spread) {
        return new LocationScaleLaw(this, location, spread);
    }
}
