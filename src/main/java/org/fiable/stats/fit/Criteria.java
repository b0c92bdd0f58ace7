package org.fiable.stats.fit;

/**
 * Information criteria of a fit; smaller is better.
 *
 * <p>Sources: Akaike 1974, IEEE Transactions on Automatic Control 19; Hurvich and Tsai 1989, Biometrika 76; Schwarz
 * 1978, Annals of Statistics 6.
 */
public record Criteria(double logLikelihood, int parameters, double observations) {

    /** NaN when there are too few observations for the correction to exist. */
    public double aicc() {
        double spare = observations - parameters - 1;
        return spare > 0 ? aic() + 2.0 * parameters * (parameters + 1) / spare : Double.NaN;
    }

    public double aic() {
        return 2 * (parameters - logLikelihood);
    }

    public double bic() {
        return parameters * Math.log(observations) - 2 * logLikelihood;
    }
}
