package org.fiable.analysis.repairable;

import java.util.List;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.HazardTables;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.PoissonProcess;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** The estimates that assume no model: the mean cumulative function, and the smoothed intensity. */
record MeanCumulativeTables(ReportWriter writer, RepairableResult result) {
    void write() {
        Fleet fleet = result.fleet();
        var views = new HazardTables(writer, result.mean().estimate());
        var table = ValueTable.estimates("mean-cumulative", Text.of("table.mean_cumulative"));
        List<EnteredNumber> asked = writer.get(CommonOptions.AT);
        for (EnteredNumber age :
                asked.isEmpty() ? List.of(new EnteredNumber(Numbers.plain(fleet.end()), fleet.end())) : asked) {
            if (isKnownAt(age)) {
                Estimate count = result.meanCount(age.value());
                table.add(
                                "mcf@" + age.text(),
                                Text.of("row.mcf", age.shown()),
                                writer.value(count)
                                        .with(Value.Field.SE, result.mean().standardError(age.value())))
                        .add(
                                "mcf.reliability@" + age.text(),
                                Text.of("row.no_failure_by", age.shown()),
                                writer.value(count.survival()))
                        .add(
                                "mcf.bound@" + age.text(),
                                Text.of("row.mcf_bound", age.shown()),
                                views.bound(age.value()));
            }
        }
        writer.method("mean_cumulative");
        writer.add(
                asked.isEmpty() ? RepairableAnalysis.MODEL_FREE : RepairableAnalysis.MAIN,
                table.footnote(Text.of("footnote.mcf")));
        writer.get(CommonOptions.AGAINST)
                .ifPresent(stated -> writer.add(
                        RepairableAnalysis.MAIN,
                        ValueTable.tests("joint-test", Text.of("table.joint_test", stated.text()))
                                .add("mcf.test.joint", Text.of("row.joint_test"), views.jointTest(stated.law()))));
        if (!fleet.isCounted()) {
            views.smooth(
                    RepairableAnalysis.MODEL_FREE,
                    "smoothed-intensity",
                    Text.of("axis.intensity"),
                    this::fittedIntensity);
        }
    }

    /** Whether the data give the count at this age; if not, a note says why. */
    private boolean isKnownAt(EnteredNumber age) {
        Fleet fleet = result.fleet();
        double t = age.value();
        if (fleet.hasLateEntry() && t <= fleet.observed().entry()) {
            writer.tell("before_entry", age.shown());
        } else if (fleet.systems().stream()
                .flatMap(system -> system.periods().stream())
                .anyMatch(period -> period.lower() < t && t < period.upper() && period.count() > 0)) {
            writer.tell("inside_period", age.shown());
        } else if (t > fleet.end()) {
            writer.tell("past_the_data", writer.display().exactTime(fleet.end()));
        } else {
            return true;
        }
        return false;
    }

    private List<Series> fittedIntensity() {
        Fleet fleet = result.fleet();
        double[] ages = Grid.linear(Math.max(fleet.observed().entry(), fleet.end() / 25), fleet.end(), 100);
        return result
                .models()
                .lead()
                .filter(fit -> fit.process() instanceof PoissonProcess)
                .map(fit -> Series.curve(
                        fit.name(),
                        Series.Mark.LINE,
                        result.models().colour(fit),
                        ages,
                        ((PoissonProcess) fit.process()).rate()))
                .stream()
                .toList();
    }
}
