package org.fiable.analysis;

import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The words and keys of laws and their parameters. */
public final class Names {
    private Names() {}

    public static Text of(LifeModel model) {
        return Text.named("law", model);
    }

    /** The law within a sentence: "the Weibull law". */
    public static Text inSentence(LifeModel model) {
        return Text.named("the", model);
    }

    public static String key(Quantity.Parameter parameter) {
        return parameter == Quantity.Parameter.SPREAD ? "scale" : Option.id(parameter);
    }

    public static Text of(LifeModel model, Quantity.Parameter parameter, Units unit) {
        boolean greek = model == LifeModel.WEIBULL || model == LifeModel.WEIBULL3;
        Text name = Text.named(greek ? "weibull" : "parameter", parameter);
        return switch (parameter) {
            case SHAPE, MU, SIGMA -> name;
            case RATE -> unit.rate(name);
            default -> unit.time(name);
        };
    }

    /** A law keeps its colour in every plot. */
    @SuppressWarnings("EnumOrdinal")
    public static int colour(LifeModel model) {
        return model == LifeModel.WEIBULL ? 1 : model == LifeModel.EXPONENTIAL ? 2 : model.ordinal() + 1;
    }
}
