package org.fiable.analysis.life;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.analysis.Names;
import org.fiable.analysis.Option;
import org.fiable.analysis.Shared;
import org.fiable.report.Section.Heading;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** The sections of a life report. */
final class LifeSections {
    static final Heading MAIN = Heading.open("main");
    static final Heading ASKED = Heading.open("asked");
    static final Heading FORECAST = Heading.open("forecast");
    static final Heading CALCULATOR =
            Heading.closed("calculator", Shared.AT.name(), LifeOptions.AGE.name(), Shared.B_LIFE.name());
    static final Heading FIT = Heading.closed("fit");
    static final Heading CURVES = Heading.closed("curves");
    static final Heading EMPIRICAL = Heading.closed("empirical", LifeOptions.POINTWISE.name(), LifeOptions.BAND.name());
    static final Heading HAZARD = Heading.closed("hazard", Shared.SMOOTHING.name());
    static final Heading GROUPS = Heading.closed("groups");
    static final Heading UNITS = Heading.closed("units");

    private static final Map<LifeModel, Heading> LAWS = Arrays.stream(LifeModel.values())
            .collect(Collectors.toMap(
                    model -> model,
                    model -> new Heading(
                            Option.id(model), Text.of("section.law", Names.inSentence(model)), true, List.of())));

    static final List<Heading> ORDER = Stream.of(
                    Stream.of(MAIN, ASKED, FORECAST, GROUPS, CALCULATOR, FIT),
                    Arrays.stream(LifeModel.values()).map(LifeSections::of),
                    Stream.of(CURVES, EMPIRICAL, HAZARD, UNITS))
            .flatMap(Function.identity())
            .toList();

    private LifeSections() {}

    static Heading of(LifeModel model) {
        return Objects.requireNonNull(LAWS.get(model));
    }
}
