package org.fiable.analysis.life.parametric;

import java.util.Optional;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Findings;

/** What the two-sided limits of a Weibull shape show of the hazard. The names are the codes of the findings. */
public enum Ageing {
    WEAR_OUT("conclusion.wear_out"),
    EARLY_FAILURES("conclusion.early_failures"),
    AGEING_NOT_SHOWN("conclusion.shape_open");

    private final String sentence;

    Ageing(String sentence) {
        this.sentence = sentence;
    }

    /** Empty for a shape without limits. */
    public static Optional<Ageing> of(Findings findings, Estimate shape) {
        return findings.limits(shape)
                .map(limits -> limits.lower() > 1 ? WEAR_OUT : limits.upper() < 1 ? EARLY_FAILURES : AGEING_NOT_SHOWN);
    }

    String sentence() {
        return sentence;
    }
}
