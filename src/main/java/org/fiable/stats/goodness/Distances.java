package org.fiable.stats.goodness;

import org.fiable.stats.empirical.KaplanMeier;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;

/**
 * Kolmogorov–Smirnov D, Cramér–von Mises W² and Anderson–Darling A², between a law and the Kaplan–Meier estimate up
 * to a cut. For a complete sample they are the usual statistics.
 *
 * <p>Sources: Stephens 1974, JASA 69; D’Agostino and Stephens 1986.
 */
public record Distances(double ks, double cvm, double ad) {

    /** When every unit enters late, the law is taken given survival to the first entry. */
    public static Distances of(LifeSample sample, Law law, double cut) {
        var curve = new KaplanMeier(sample);
        RiskTable risk = curve.risk();
        double spent = risk.start() > 0 ? law.cumulativeHazard(risk.start()) : 0;
        double ks = 0;
        double cvm = 0;
        double ad = 0;
        double hazardBefore = 0;
        double before = 0;
        for (int i = 0; i <= risk.size(); i++) {
            double level = 1 - curve.after(i - 1);
            double hazard = law.cumulativeHazard(i < risk.size() ? risk.time(i) : cut) - spent;
            double u = -Math.expm1(-hazard);
            double low = before - level;
            double high = u - level;
            ks = Math.max(ks, Math.max(Math.abs(low), Math.abs(high)));
            cvm += (high * high * high - low * low * low) / 3;
            if (hazard > hazardBefore) {
                ad += (level == 0 ? 0 : level * level * Math.log(u / before))
                        + (level == 1 ? 0 : (1 - level) * (1 - level) * (hazard - hazardBefore))
                        - (u - before);
            }
            hazardBefore = hazard;
            before = u;
        }
        return new Distances(ks, sample.units() * cvm, sample.units() * ad);
    }

    /**
     * Each statistic divided by the power of u with which it grows, where u is the fraction failed by the cut. When u is
     * itself estimated, the null distribution of these depends on it much less than that of the plain statistics.
     */
    Distances perShare(double u) {
        return new Distances(ks / Math.sqrt(u), cvm / (u * u), ad / u);
    }

    /** Stephens' forms for a complete exponential sample with a fitted rate. */
    public Distances modifiedForExponential(double n) {
        double root = Math.sqrt(n);
        return new Distances((ks - 0.2 / n) * (root + 0.26 + 0.5 / root), cvm * (1 + 0.16 / n), ad * (1 + 0.6 / n));
    }

    /** Stephens' form of D for a complete sample and a fully stated law. The other two are left out as NaN. */
    public Distances modifiedForStatedLaw(double n) {
        return new Distances(ks * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n)), Double.NaN, Double.NaN);
    }
}
