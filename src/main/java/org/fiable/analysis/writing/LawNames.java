package org.fiable.analysis.writing;

import org.fiable.analysis.Option;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The words and keys of laws and their parameters. */
public final class LawNames {
    private LawNames() {}

    public static Text of(LifeModel model) {
        return Text.named("law", model);
    }

    /** The law within a sentence: "the Weibull law". */
    public static Text inSentence(LifeModel model) {
        return Text.named("the", model);
    }

    public static String key(Quantity.Parameter parameter) {
        return parameter.equals(Quantity.Parameter.SPREAD) ? "scale" : parameter.name();
    }

    public static Text of(LifeModel model, Quantity.Parameter parameter, Units unit) {
        String notation = model.has(LawTrait.SPECIALISED)
                ? Option.id(model) + "."
                : model.has(LawTrait.WEIBULL_NOTATION) ? "weibull." : "parameter.";
        Text name = Text.of(notation + parameter.name());
        return switch (parameter.dimension()) {
            case NONE -> name;
            case PER_TIME -> unit.rate(name);
            case TIME -> unit.time(name);
        };
    }

    /** The first or second part of a law in two parts. */
    public static Text ofPart(LifeModel model, int part) {
        return Text.named(part == 0 ? "first_part" : "second_part", model);
    }

    /** A law keeps its colour in every plot. */
    @SuppressWarnings("EnumOrdinal")
    public static int colour(LifeModel model) {
        return switch (model) {
            case WEIBULL -> 1;
            case EXPONENTIAL -> 2;
            case DEFECTIVE -> 10;
            // The palette has ten colours, so these take those of laws that are seldom drawn with them.
            case MIXTURE -> 7;
            case COMPETING -> 8;
            case GENGAMMA -> 6;
            default -> model.ordinal() + 1;
        };
    }
}
