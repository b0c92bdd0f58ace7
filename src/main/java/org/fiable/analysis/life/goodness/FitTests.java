package org.fiable.analysis.life.goodness;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.stats.fit.model.LifeModel;

/**
 * Does each law fit? The tests of one sample.
 *
 * @param stated those of a law that the user stated in full
 */
public record FitTests(Optional<LawTests> stated, Map<LifeModel, LawTests> fitted) {
    public static final FitTests NONE = new FitTests(Optional.empty(), Map.of());

    /** The p-value that the verdict on a fitted law goes by. */
    public Optional<Double> p(LifeModel model) {
        return Optional.ofNullable(fitted.get(model)).flatMap(LawTests::p);
    }

    Stream<LawTests> all() {
        return Stream.concat(stated.stream(), fitted.values().stream());
    }
}
