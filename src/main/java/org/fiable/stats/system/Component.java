package org.fiable.stats.system;

import org.fiable.stats.law.Law;
import org.fiable.stats.system.DecisionDiagram.Chance;

/** How one component behaves. */
public sealed interface Component {
    Chance at(double time);

    double density(double time);

    /** Works with this probability, at any time. */
    record Fixed(double probability) implements Component {
        @Override
        public Chance at(double time) {
            return new Chance(probability, 1 - probability);
        }

        @Override
        public double density(double time) {
            return 0;
        }
    }

    /** Has a lifetime. */
    record Ageing(Law law) implements Component {
        @Override
        public Chance at(double time) {
            return Chance.ofHazard(law.cumulativeHazard(time));
        }

        @Override
        public double density(double time) {
            return law.density(time);
        }
    }
}
