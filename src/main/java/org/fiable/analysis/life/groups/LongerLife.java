package org.fiable.analysis.life.groups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Findings;
import org.fiable.report.Finding;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** Names the longer-lived of two groups that the log-rank test has told apart. */
final class LongerLife {
    private LongerLife() {}

    /** Nothing is claimed if the fitted laws cross, so that one leads in the B-life and the other in the mean. */
    static void judge(Findings findings, GroupResults groups, EqualityTests tests) {
        boolean apart = tests.of(EqualityTests.Kind.LOGRANK)
                .filter(test -> findings.isSignificant(test.p()))
                .isPresent();
        Optional<LifeModel> model = groups.lead();
        Optional<EnteredNumber> percent =
                findings.get(CommonOptions.B_LIFE).stream().findFirst();
        if (!apart || groups.samples().size() != 2 || model.isEmpty() || percent.isEmpty()) {
            return;
        }
        List<Map.Entry<String, FittedLaw>> fits = new ArrayList<>();
        groups.samples()
                .forEach((name, sample) ->
                        sample.laws().of(model.get()).ifPresent(fit -> fits.add(Map.entry(name, fit))));
        fits.sort(Comparator.comparingDouble(fit -> -fit.getValue().mean().value()));
        List<Estimate> lives = fits.stream()
                .map(fit -> fit.getValue().bLife(percent.get().value()))
                .toList();
        if (lives.size() == 2 && lives.get(0).value() > lives.get(1).value()) {
            IntFunction<Finding.Measure> life = i -> findings.time(
                    Text.of(
                            "finding.of_group",
                            Text.of("row.b_life", percent.get().shown()),
                            fits.get(i).getKey()),
                    lives.get(i));
            findings.find("longer_life", Text.literal(fits.get(0).getKey()), life.apply(0), life.apply(1));
        }
    }
}
