package org.fiable.stats.fit.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fiable.stats.fit.modified.Factor;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Once;

/**
 * A fitted law, with what its data leave open.
 *
 * @param likelihood empty where the maximum is not a smooth one, as at a threshold or with no failure
 * @param draws the confidence distribution, as equally weighted laws
 */
public record Uncertainty(Law law, Supplier<Optional<Factor<Law>>> likelihood, Supplier<List<Law>> draws) {
    /** Each part is computed at most once, on first use. */
    public static Uncertainty of(Law law, Supplier<Optional<Factor<Law>>> likelihood, Supplier<List<Law>> draws) {
        return new Uncertainty(law, new Once<>(likelihood), new Once<>(draws));
    }

    /** The same, for limits by the plain likelihood ratio. */
    public Uncertainty uncorrected() {
        return new Uncertainty(law, new Once<>(() -> likelihood.get().map(Factor::uncorrected)), draws);
    }
}
