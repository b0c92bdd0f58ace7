package org.fiable.analysis.repairable;

import java.util.List;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.History;
import org.fiable.stats.repairable.ObservedAges;
import org.fiable.text.Text;

/** Says where observation began late, was broken, or has no stated end. */
record ObservationNotes(ReportWriter writer, Fleet fleet) {
    /** @param givenAsGaps whether the table holds times between failures, where stopping at a failure is usual */
    void write(boolean givenAsGaps) {
        int all = fleet.systems().size();
        long open =
                fleet.systems().stream().filter(system -> !system.timeStopped()).count();
        if (open > 0 && all > 1 && !givenAsGaps) {
            writer.warn("no_end_of_observation", open, all);
        }
        List<ObservedAges> own = fleet.systems().stream().map(History::observed).toList();
        long late = own.stream().filter(ages -> ages.entry() > 0).count();
        if (late > 0) {
            writer.tell("systems_entered_late", late);
        }
        long broken = own.stream().filter(ages -> ages.windows().size() > 1).count();
        if (broken > 0) {
            writer.tell("holes_in_observation", broken);
        }
        ObservedAges observed = fleet.observed();
        if (!observed.isWhole()) {
            boolean fromNew = observed.entry() == 0;
            writer.warn(
                    "ages_not_observed",
                    Text.exact(fromNew ? observed.windows().get(0).to() : 0),
                    writer.unit()
                            .amount(Text.exact(
                                    observed.windows().get(fromNew ? 1 : 0).from())),
                    observed.windows().size() - (fromNew ? 1 : 0));
        }
    }
}
