package org.fiable.analysis.repairable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fiable.analysis.writing.Findings;
import org.fiable.data.Dataset;
import org.fiable.data.reading.Role;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.history.ObservedAges;
import org.fiable.stats.plan.Observation;
import org.fiable.text.Text;

/** Says where observation began late, was broken, or has no stated end. */
record ObservationNotes(Findings findings, Fleet fleet) {
    /** @param givenAsGaps whether the table holds times between failures, where stopping at a failure is usual */
    void write(boolean givenAsGaps) {
        int all = fleet.systems().size();
        long open =
                fleet.systems().stream().filter(system -> !system.timeStopped()).count();
        if (open > 0 && all > 1 && !givenAsGaps) {
            findings.warn("no_end_of_observation", open, all);
        }
        List<ObservedAges> own = fleet.systems().stream().map(History::observed).toList();
        long late = own.stream().filter(ages -> ages.entry() > 0).count();
        if (late > 0) {
            findings.tell("systems_entered_late", late);
        }
        long broken = own.stream().filter(ages -> ages.windows().size() > 1).count();
        if (broken > 0) {
            findings.tell("holes_in_observation", broken);
        }
        ObservedAges observed = fleet.observed();
        if (!observed.isWhole()) {
            boolean fromNew = observed.entry() == 0;
            findings.warn(
                    "ages_not_observed",
                    Text.exact(fromNew ? observed.windows().get(0).to() : 0),
                    findings.display()
                            .exactTime(observed.windows().get(fromNew ? 1 : 0).from()),
                    observed.windows().size() - (fromNew ? 1 : 0));
        }
    }

    /** Times that go back within a system may be gaps that were taken for times on its clock. */
    void checkOrder(Dataset data, List<Observation> rows) {
        if (data.has(Role.INTERARRIVAL) || (data.reading().layout().isDated() && data.has(Role.UNIT))) {
            return;
        }
        Map<String, Double> clocks = new HashMap<>();
        for (Observation row : rows) {
            if (row.isExactFailure()
                    && row.count() > 0
                    && Objects.requireNonNullElse(clocks.put(row.position(), row.lower()), 0.0) > row.lower()) {
                findings.warn("times_out_of_order", new Text.Row(row.row()));
                return;
            }
        }
    }
}
