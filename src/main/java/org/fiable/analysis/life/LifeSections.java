package org.fiable.analysis.life;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Section.Heading;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** The sections of a life report. */
public final class LifeSections {
    public static final Heading MAIN = Heading.open("main");
    public static final Heading ASKED = Heading.open("asked");
    public static final Heading FORECAST = Heading.open("forecast");
    public static final Heading CALCULATOR =
            Heading.closed("calculator", CommonOptions.AT.name(), LifeOptions.AGE.name(), CommonOptions.B_LIFE.name());
    public static final Heading FIT = Heading.closed("fit");
    public static final Heading CURVES = Heading.closed("curves");
    public static final Heading EMPIRICAL =
            Heading.closed("empirical", LifeOptions.POINTWISE.name(), LifeOptions.BAND.name());
    public static final Heading HAZARD = Heading.closed("hazard", CommonOptions.SMOOTHING.name());
    public static final Heading GROUPS = Heading.closed("groups");
    public static final Heading UNITS = Heading.closed("units");

    private static final Map<LifeModel, Heading> LAWS = Arrays.stream(LifeModel.values())
            .collect(Collectors.toMap(
                    model -> model,
                    model -> new Heading(
                            Option.id(model), Text.of("section.law", LawNames.inSentence(model)), true, List.of())));

    public static final List<Heading> ORDER = Stream.of(
                    Stream.of(MAIN, ASKED, FORECAST, GROUPS, CALCULATOR, FIT),
                    Arrays.stream(LifeModel.values()).map(LifeSections::of),
                    Stream.of(CURVES, EMPIRICAL, HAZARD, UNITS))
            .flatMap(Function.identity())
            .toList();

    private LifeSections() {}

    public static Heading of(LifeModel model) {
        return Objects.requireNonNull(LAWS.get(model));
    }
}
