package org.fiable.stats.law;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/** The law of (y − location)/scale, from which location–scale families are made. All three are log-concave. */
public enum StandardLaw {
    /** Smallest extreme value: R(z) = exp(−e^z). */
    EXTREME(-Special.EULER, Math.PI / Math.sqrt(6)) {
        @Override
        public double logDensity(double z) {
            return z - Math.exp(z);
        }

        @Override
        public double score(double z) {
            return 1 - Math.exp(z);
        }

        @Override
        public double curvature(double z) {
            return -Math.exp(z);
        }

        @Override
        public double cumulativeHazard(double z) {
            return Math.exp(z);
        }

        @Override
        public double hazard(double z) {
            return Math.exp(z);
        }

        @Override
        public double atHazard(double hazard) {
            return Math.log(hazard);
        }

        @Override
        public double logMoment(double k) {
            return LogGamma.value(1 + k);
        }
    },
    NORMAL(0, 1) {
        @Override
        public double logDensity(double z) {
            return -(z * z + Math.log(2 * Math.PI)) / 2;
        }

        @Override
        public double score(double z) {
            return -z;
        }

        @Override
        public double curvature(double z) {
            return -1;
        }

        @Override
        public double cumulativeHazard(double z) {
            return z < 1 ? -Math.log1p(-Special.normalCdf(z)) : z * z / 2 - Math.log(Erfcx.value(z / Math.sqrt(2)) / 2);
        }

        @Override
        public double hazard(double z) {
            return Math.sqrt(2 / Math.PI) / Erfcx.value(z / Math.sqrt(2));
        }

        @Override
        public double atHazard(double hazard) {
            if (hazard < 1) {
                return Special.normalQuantile(-Math.expm1(-hazard));
            }
            return hazard < 700 || !Double.isFinite(hazard)
                    ? -Special.normalQuantile(Math.exp(-hazard))
                    : Roots.increasing(z -> cumulativeHazard(z) - hazard, Math.sqrt(2 * hazard), 1, 1e3);
        }

        @Override
        public double logMoment(double k) {
            return k * k / 2;
        }
    },
    /** R(z) = 1/(1 + e^z). */
    LOGISTIC(0, Math.PI / Math.sqrt(3)) {
        @Override
        public double logDensity(double z) {
            return -Math.abs(z) - 2 * Math.log1p(Math.exp(-Math.abs(z)));
        }

        @Override
        public double score(double z) {
            return 1 - 2 * hazard(z);
        }

        @Override
        public double curvature(double z) {
            return -2 * hazard(z) * hazard(-z);
        }

        @Override
        public double cumulativeHazard(double z) {
            return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
        }

        @Override
        public double hazard(double z) {
            return 1 / (1 + Math.exp(-z));
        }

        @Override
        public double atHazard(double hazard) {
            return hazard + Special.logOneMinusExp(-hazard);
        }

        @Override
        public double logMoment(double k) {
            return k >= 1 ? Double.POSITIVE_INFINITY : Math.log(Math.PI * k / Math.sin(Math.PI * k));
        }
    };

    private final double mean;
    private final double deviation;

    StandardLaw(double mean, double deviation) {
        this.mean = mean;
        this.deviation = deviation;
    }

    public abstract double logDensity(double z);

    /** The first derivative of the log density. */
    public abstract double score(double z);

    /** The second derivative of the log density. */
    public abstract double curvature(double z);

    public abstract double cumulativeHazard(double z);

    public abstract double hazard(double z);

    /** The same where the hazard is known already: R = f/h saves a second special function. */
    public double cumulativeHazard(double z, double hazard) {
        return this == NORMAL && z > -2 ? Math.log(hazard) - logDensity(z) : cumulativeHazard(z);
    }

    /** The inverse of the cumulative hazard. */
    public abstract double atHazard(double hazard);

    /** ln E[exp(kZ)] for k > 0. */
    public abstract double logMoment(double k);

    public double mean() {
        return mean;
    }

    public double deviation() {
        return deviation;
    }

    public double quantile(double fraction) {
        return atHazard(-Math.log1p(-fraction));
    }

    public double failed(double z) {
        return -Math.expm1(-cumulativeHazard(z));
    }
}
