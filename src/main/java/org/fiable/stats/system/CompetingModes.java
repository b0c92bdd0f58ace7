package org.fiable.stats.system;

import java.util.Map;
import java.util.Objects;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.Observation;

/**
 * Independent failure modes of one unit, which act in series.
 *
 * <p>Source: Nelson 1982, Applied Life Data Analysis, chapter 5.
 */
public final class CompetingModes {
    private final Map<String, Law> laws;
    private final DecisionDiagram series;

    public CompetingModes(Map<String, Law> laws) {
        this.laws = Map.copyOf(laws);
        series = DecisionDiagram.of(Structure.Group.of(
                Structure.Kind.SERIES,
                0,
                laws.keySet().stream().<Structure>map(Structure.Part::new).toList()));
    }

    /** The life with every mode at work. */
    public SystemLife combined() {
        return SystemLife.of(series, this::component);
    }

    /** The life if one mode were designed out. */
    public SystemLife without(String removed) {
        return SystemLife.of(series, name -> name.equals(removed) ? new Component.Fixed(1) : component(name));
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

    private Component component(String name) {
        return new Component.Ageing(Objects.requireNonNull(laws.get(name)));
    }
}
