package org.fiable.analysis.life.forecast;

import java.util.List;
import java.util.Optional;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.parametric.Ageing;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.LawFits;
import org.fiable.analysis.life.parametric.PoorFit;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Display;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Finding;
import org.fiable.stats.fit.Obstacle;
import org.fiable.text.Text;

/** The spares and the replacement age that the leading law calls for. */
public record ForecastFindings(Findings findings, LifeData data, LawFits laws) {
    private static final double NOTABLE_SHARE = 0.1;
    private static final double FAR = 2;

    public void judge(Forecasts forecasts) {
        Optional<FittedLaw> lead = laws.lead();
        forecasts
                .leadFit()
                .filter(Findings::rejects)
                .ifPresent(p ->
                        findings.note(PoorFit.flag(findings, lead.orElseThrow().model(), p)));
        if (lead.isPresent() && findings.get(CommonOptions.HORIZON).isPresent()) {
            forecasts
                    .failuresUnder(lead.get())
                    .ifPresentOrElse(
                            this::failures,
                            () -> findings.noEstimate(
                                    Text.of("section.forecast"), Obstacle.NEEDS_POSITIONS, Text.empty()));
        }
        if (lead.isPresent() && findings.get(LifeOptions.COSTS).isPresent()) {
            forecasts
                    .replacementUnder(lead.get())
                    .ifPresentOrElse(
                            this::replacement,
                            () -> findings.noEstimate(Text.of("row.best_age"), Obstacle.NO_FAILURES, Text.empty()));
        }
    }

    private void failures(FailureForecast forecast) {
        if (forecast.survivors() > 0 || findings.get(LifeOptions.NEW_UNITS).orElse(0.0) > 0) {
            spares(forecast);
        } else {
            findings.tell("no_survivors");
        }
        if (forecast.horizon() > data.lastTime()) {
            extrapolated(Text.of("section.forecast"));
        }
    }

    private void spares(FailureForecast forecast) {
        Display display = findings.display();
        Estimate total = forecast.total();
        Text length = display.exactTime(forecast.horizon());

        findings.conclude(
                "conclusion.spares",
                Text.exact(forecast.survivors()),
                length,
                display.phrase(total, Text::figure, Text::exact));
        Spares spares = forecast.spares();
        Finding.Measure used = findings.count(Text.of("row.spares"), spares.used());
        if (Double.isFinite(spares.stock())) {
            Text stock = Text.exact(spares.stock());
            findings.add(new Finding(
                    "stock",
                    Text.of("finding.stock", length, stock),
                    // Two-sided limits beside a stock that is one-sided would read as a second answer.
                    List.of(new Finding.Measure(used.label(), used.value(), used.amount(), Text.empty())),
                    Optional.of(Text.of("gloss.stock", used.amount(), spares.level()))));
            findings.conclude(
                    "conclusion.stock", stock, spares.level(), spares.used().value());
        } else {
            findings.state("failures_ahead", length, used, forecast.fit().name());
        }
        double share = forecast.fit().law().failed(forecast.horizon());
        if (share > NOTABLE_SHARE) {
            findings.tell("replacements_fail", 100 * share, length);
        }
    }

    private void replacement(ReplacementPolicy policy) {
        if (policy.bestAge().isEmpty()) {
            findings.find("run_to_failure");
            findings.conclude("conclusion.never_replace");
            findings.tell("no_optimum", LawNames.inSentence(policy.fit().model()));
            return;
        }
        double age = policy.bestAge().getAsDouble();
        Text saving = findings.chance(Text.of("row.saving"), Estimate.of(policy.saving()))
                .amount();
        findings.state(
                "replace_early",
                Text.empty(),
                findings.time(Text.of("row.best_age"), policy.age()),
                Text.of("finding.saves", saving));
        findings.conclude("conclusion.replace_at", findings.display().timePhrase(policy.age()), 100 * policy.saving());
        Estimate shape = laws.weibullShape().isDefined() ? laws.weibullShape() : Fitter.weibullShape(data);
        if (Ageing.of(findings, shape)
                .filter(ageing -> ageing != Ageing.WEAR_OUT)
                .isPresent()) {
            findings.warn("wear_out_unproven");
        }
        if (age > FAR * data.lastTime()) {
            extrapolated(Text.of("row.best_age"));
        }
    }

    private void extrapolated(Text what) {
        findings.warn("extrapolation", what, findings.display().exactTime(data.lastTime()));
    }
}
