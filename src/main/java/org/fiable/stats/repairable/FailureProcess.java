package org.fiable.stats.repairable;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.history.History;

/** A fitted model of how a repaired system's failures arrive. */
public sealed interface FailureProcess permits PoissonProcess, GapProcess, VirtualAgeProcess {
    /** In the order of {@link ProcessModel#parameters}. */
    List<Double> parameters();

    /** The failure intensity at the end of a history. */
    double intensity(History history);

    /** −ln of the chance of no failure for this long after the end of a history. */
    double hazardAhead(History history, double length);

    /** The mean time from the end of a history to its next failure. */
    double timeToNext(History history);

    /** The failures per system that the model puts by each of some increasing ages. */
    double[] curve(double[] ages);

    /** Random counts of the further failures within each of some increasing lengths; +∞ where they run away. */
    double[] drawAhead(History history, double[] lengths, UniformRandomProvider random);
}
