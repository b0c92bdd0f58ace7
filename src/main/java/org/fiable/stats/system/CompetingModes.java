package org.fiable.stats.system;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.Observation;

/**
 * Independent failure modes of one unit, which act in series.
 *
 * <p>Source: Nelson 1982, Applied Life Data Analysis, chapter 5.
 */
public final class CompetingModes {
    private CompetingModes() {}

    /** The life under so many modes, as a function of their laws. */
    public static Function<List<Law>, SystemLife> combining(int modes) {
        DecisionDiagram series = DecisionDiagram.of(Structure.Group.of(
                Structure.Kind.SERIES,
                0,
                IntStream.range(0, modes)
                        .<Structure>mapToObj(mode -> new Structure.Part(Integer.toString(mode)))
                        .toList()));
        return laws -> new SystemLife(
                series, laws.stream().<Component>map(Component.Ageing::new).toList());
    }

    /** A failure by another mode, as this mode sees it: a removal at the last age at which the unit was known to work. */
    public static Observation censored(Observation row) {
        return new Observation(
                row.row(),
                Math.max(row.lower(), row.entry()),
                Double.POSITIVE_INFINITY,
                row.count(),
                row.entry(),
                row.position(),
                true);
    }
}
