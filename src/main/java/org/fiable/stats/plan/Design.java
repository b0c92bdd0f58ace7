package org.fiable.stats.plan;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/** Runs a test again, like the one observed, on units that follow a given law. */
public interface Design {
    /** Prepares draws from one law. The function may be called from several threads. */
    Function<UniformRandomProvider, LifeSample> under(Law law);

    /** About how many observations one draw handles. */
    double cost();

    /** A lifetime, given that it is positive: a replaced unit cannot fail before it is fitted. */
    private static double life(Law law, UniformRandomProvider random) {
        return law.timeAtHazard(law.cumulativeHazard(0) + Simulation.exponential(random));
    }

    /** Units start together and are watched to a number of failures or a time, whichever comes first. */
    record Ordered(double units, double failures, double stop, double cost) implements Design {
        public static Ordered toFailure(double units, double failures) {
            return new Ordered(units, failures, Double.POSITIVE_INFINITY, failures);
        }

        /** Failures come in order, from exponential spacings, so the survivors cost nothing. */
        @Override
        public Function<UniformRandomProvider, LifeSample> under(Law law) {
            double hazardAtStop = law.cumulativeHazard(stop);
            return random -> {
                var sample = new LifeSample.Builder();
                double hazard = 0;
                double time = 0;
                for (double failed = 0; failed < failures; failed++) {
                    hazard += Simulation.exponential(random) / (units - failed);
                    if (hazard > hazardAtStop) {
                        return sample.suspension(stop, units - failed).build();
                    }
                    time = law.timeAtHazard(hazard);
                    sample.failure(time, 1);
                }
                return sample.suspension(time, units - failures).build();
            };
        }
    }

    /** Each position is kept filled until its own stop. */
    record RenewalToTime(Tally stops, double observedFailures) implements Design {
        @Override
        public Function<UniformRandomProvider, LifeSample> under(Law law) {
            double[] ends = stops.expanded();
            return random -> {
                var sample = new LifeSample.Builder();
                for (double end : ends) {
                    double left = end;
                    double life = life(law, random);
                    // The bound keeps a stated law of absurdly short lives from running for ever.
                    for (int made = 0; life <= left && made < 100 + 20 * observedFailures; made++) {
                        sample.failure(life, 1);
                        left -= life;
                        life = life(law, random);
                    }
                    sample.suspension(Math.min(left, life), 1);
                }
                return sample.build();
            };
        }

        @Override
        public double cost() {
            return stops.total() + observedFailures;
        }
    }

    /** Every position is kept filled until a number of failures overall. */
    record RenewalToFailure(double positions, double failures) implements Design {
        private record Running(double fitted, double life) {
            double due() {
                return fitted + life;
            }
        }

        @Override
        public Function<UniformRandomProvider, LifeSample> under(Law law) {
            return random -> {
                var running = new PriorityQueue<>(Comparator.comparingDouble(Running::due));
                for (int i = 0; i < positions; i++) {
                    running.add(new Running(0, life(law, random)));
                }
                var sample = new LifeSample.Builder();
                double clock = 0;
                for (int i = 0; i < failures; i++) {
                    Running failed = running.remove();
                    clock = failed.due();
                    sample.failure(failed.life, 1);
                    running.add(new Running(clock, life(law, random)));
                }
                for (Running unit : running) {
                    sample.suspension(clock - unit.fitted, clock > unit.fitted ? 1 : 0);
                }
                return sample.build();
            };
        }

        @Override
        public double cost() {
            return positions + failures;
        }
    }
}
