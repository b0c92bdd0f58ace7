package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.Gamma;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.working.Workings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Formula;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Text;

/** The working of a fit by the method of moments. */
record MomentWorking(Workings workings, LifeSample sample, FittedLaw fit) {
    void write() {
        List<Quantity.Parameter> parameters = fit.model().parameters();
        Map<Quantity.Parameter, Consumer<Workings.Steps>> equations = equations();
        boolean first = true;
        for (Map.Entry<Quantity.Parameter, Consumer<Workings.Steps>> equation : equations.entrySet()) {
            boolean withMoments = first;
            first = false;
            workings.of(
                    fit.key() + "." + LawNames.key(equation.getKey()),
                    fit.estimate(equation.getKey()),
                    Text.of(
                            "fault.in",
                            fit.name(),
                            LawNames.of(
                                    fit.model(),
                                    equation.getKey(),
                                    workings.writer().unit())),
                    Text.of(parameters.size() == 1 ? "assumes.first_moment" : "assumes.moments"),
                    steps -> {
                        if (withMoments) {
                            moments(steps, parameters.size() > 1);
                        }
                        equation.getValue().accept(steps);
                    });
        }
    }

    private double mean() {
        return sample.totalTime() / sample.units();
    }

    private double variance() {
        double mean = mean();
        return sample.failures().sum(time -> (time - mean) * (time - mean)) / sample.units();
    }

    private void moments(Workings.Steps steps, boolean both) {
        Formula n = term("n", sample.units());
        steps.let("m_1", PlanLikelihood.sum("\\sum x_i", sample.failures()).over(n));
        if (both) {
            steps.let(
                    "s^2",
                    term("\\sum (x_i - m_1)^2", variance() * sample.units()).over(n));
        }
    }

    /** Each parameter's equation, in the order in which they are solved. A law that has none is left out. */
    private Map<Quantity.Parameter, Consumer<Workings.Steps>> equations() {
        Formula mean = term("m_1", mean());
        Formula variance = term("s^2", variance());
        Formula ratio = term(1).plus(variance.over(mean.squared()));
        Map<Quantity.Parameter, Consumer<Workings.Steps>> all = new LinkedHashMap<>();
        BiConsumer<Quantity.Parameter, Formula> closed =
                (parameter, formula) -> all.put(parameter, steps -> steps.estimate(symbol(parameter), formula));
        if (fit.model().has(LawTrait.CONSTANT_HAZARD)) {
            closed.accept(Quantity.Parameter.RATE, mean.inverse());
        } else if (fit.model().has(LawTrait.SHIFTED_CONSTANT_HAZARD)) {
            closed.accept(Quantity.Parameter.RATE, variance.root().inverse());
            closed.accept(Quantity.Parameter.THRESHOLD, mean.minus(variance.root()));
        } else if (fit.law() instanceof GammaLaw) {
            closed.accept(Quantity.Parameter.SHAPE, mean.squared().over(variance));
            closed.accept(Quantity.Parameter.RATE, mean.over(variance));
        } else if (fit.law() instanceof LocationScaleLaw law) {
            Formula pi = Formula.variable("\\pi", Math.PI);
            Formula shape = term("\\hat\\beta", law.shape());
            IntFunction<Formula> moment = k -> moment(law.family(), shape, k);
            switch (law.family()) {
                case NORMAL -> {
                    closed.accept(Quantity.Parameter.MEAN, mean);
                    closed.accept(Quantity.Parameter.SD, variance.root());
                }
                case GUMBEL -> {
                    closed.accept(
                            Quantity.Parameter.SPREAD,
                            term(6).times(variance).root().over(pi));
                    closed.accept(
                            Quantity.Parameter.LOCATION,
                            mean.plus(term("\\gamma", Special.EULER).times(term("\\hat\\sigma", law.spread()))));
                }
                case LOGNORMAL -> {
                    closed.accept(Quantity.Parameter.SIGMA, ratio.ln().root());
                    closed.accept(
                            Quantity.Parameter.MU,
                            mean.ln()
                                    .minus(term("\\hat\\sigma", law.spread())
                                            .squared()
                                            .over(term(2))));
                }
                case WEIBULL, LOGLOGISTIC -> {
                    all.put(Quantity.Parameter.SHAPE, steps -> {
                        steps.solves(
                                moment.apply(2).over(moment.apply(1).squared()).over(ratio), 1);
                        steps.root("\\hat\\beta");
                    });
                    closed.accept(Quantity.Parameter.SCALE, mean.over(moment.apply(1)));
                }
            }
        }
        return all;
    }

    /** E[X^k] at a scale of 1. */
    private static Formula moment(Family family, Formula shape, int k) {
        Formula order = term(k).over(shape);
        Function<Formula, Formula> gamma = x -> Formula.lookup("\\Gamma", Gamma.value(x.value()), x);
        Formula rising = gamma.apply(term(1).plus(order));
        return family == Family.WEIBULL ? rising : rising.times(gamma.apply(order.complement()));
    }

    private String symbol(Quantity.Parameter parameter) {
        return switch (parameter.name()) {
            case "rate" -> "\\hat\\lambda";
            case "shape" -> "\\hat{a}";
            case "scale" -> "\\hat\\eta";
            case "sigma", "sd", "spread" -> "\\hat\\sigma";
            default -> "\\hat\\mu";
        };
    }
}
