package org.fiable.analysis.life;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.life.LifeOptions.Stopping;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.report.Report;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The eight test plans as a user chooses them. */
public enum PlanChoice {
    COMPLETE(PlanKind.COMPLETE, Stopping.COMPLETE),
    TYPE1(PlanKind.TYPE1, Stopping.TYPE1),
    TYPE2(PlanKind.TYPE2, Stopping.TYPE2),
    MULTI(PlanKind.MULTI, Stopping.MULTI),
    TYPE1_REPLACED(PlanKind.TYPE1_REPLACED, Stopping.TYPE1),
    TYPE2_REPLACED(PlanKind.TYPE2_REPLACED, Stopping.TYPE2),
    MULTI_REPLACED(PlanKind.MULTI_REPLACED, Stopping.MULTI),
    MULTI_TYPE2_REPLACED(PlanKind.MULTI_TYPE2_REPLACED, Stopping.MULTI_TYPE2);

    private final PlanKind kind;
    private final Stopping stopping;

    PlanChoice(PlanKind kind, Stopping stopping) {
        this.kind = kind;
        this.stopping = stopping;
    }

    public static PlanChoice of(PlanKind kind) {
        return valueOf(kind.name());
    }

    /** The plan that the settings state; empty if they leave it to the rows. */
    public static Optional<PlanChoice> stated(Settings settings) {
        Stopping stopping = settings.get(LifeOptions.STOPPING);
        boolean replaced = settings.get(LifeOptions.REPLACEMENT) || stopping == Stopping.MULTI_TYPE2;
        if (stopping == Stopping.COMPLETE && replaced) {
            throw InputException.of("bad.complete_replaced").forOption(LifeOptions.STOPPING.name());
        }
        return Arrays.stream(values())
                .filter(choice -> choice.stopping == stopping && choice.kind.hasReplacement() == replaced)
                .findFirst();
    }

    /** The plan stated, for a picker: settings that are at fault state none. */
    public static Optional<PlanChoice> shown(Settings settings) {
        try {
            return stated(settings);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The plan that a report was made under, if there was just one. */
    public static Optional<PlanChoice> usedIn(Report report) {
        return report.choice(PlanChoice.class);
    }

    public Text inFull() {
        return Text.of("fact.plan_in_full", label(), sentence());
    }

    PlanKind kind() {
        return kind;
    }

    public Text label() {
        return Text.named("plan", this);
    }

    public Text sentence() {
        return Text.named("plan.help", this);
    }

    public boolean hasReplacement() {
        return kind.hasReplacement();
    }

    /** Whether the plan asks for this option of the test. */
    public boolean asksFor(Option<?> option) {
        boolean oneStop = stopping == Stopping.TYPE1;
        return option.equals(CommonOptions.STOP) ? oneStop : oneStop || stopping == Stopping.TYPE2;
    }

    /** The settings that choose this plan, and clear what it does not ask for. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(Map.of(
                LifeOptions.STOPPING.name(),
                Option.id(stopping).replace('_', '-'),
                LifeOptions.REPLACEMENT.name(),
                hasReplacement() ? "true" : ""));
        Stream.of(CommonOptions.STOP, LifeOptions.UNITS)
                .filter(option -> !asksFor(option))
                .forEach(option -> settings.put(option.name(), ""));
        return settings;
    }
}
