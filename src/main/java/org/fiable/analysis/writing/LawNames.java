package org.fiable.analysis.writing;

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
        Text name = Text.of((model.has(LawTrait.WEIBULL_NOTATION) ? "weibull." : "parameter.") + parameter.name());
        return switch (parameter.dimension()) {
            case NONE -> name;
            case PER_TIME -> unit.rate(name);
            case TIME -> unit.time(name);
        };
    }

    /** A law keeps its colour in every plot. */
    @SuppressWarnings("EnumOrdinal")
    public static int colour(LifeModel model) {
        return model.has(LawTrait.POWER_HAZARD) ? 1 : model.has(LawTrait.CONSTANT_HAZARD) ? 2 : model.ordinal() + 1;
    }
}
