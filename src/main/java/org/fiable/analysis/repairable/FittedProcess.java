package org.fiable.analysis.repairable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.Ranking;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.repairable.FailureProcess;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.text.Text;

/**
 * A fitted model of failure histories, with its limits.
 *
 * @param ranked whether its likelihood can be compared with those of the other models
 */
record FittedProcess(
        ProcessModel model, Fit.Found<FailureProcess> fit, ProcessLimits limits, Criteria criteria, boolean ranked) {
    /** The model that leads the report: Crow's when it was fitted and is not clearly beaten, else the best. */
    static Optional<FittedProcess> lead(List<FittedProcess> fitted) {
        ToDoubleFunction<Criteria> score =
                Ranking.score(fitted.stream().filter(FittedProcess::ranked).map(FittedProcess::criteria));
        double clearly = 4;
        return fitted.stream()
                .filter(fit -> fit.ranked || fitted.size() == 1)
                .min(Comparator.comparingDouble(
                        fit -> score.applyAsDouble(fit.criteria) - (fit.model == ProcessModel.CROW ? clearly : 0)));
    }

    FailureProcess process() {
        return fit.model();
    }

    String key(String name) {
        return Option.id(model) + "." + name;
    }

    Text name() {
        return Text.named("process", model);
    }

    /** A model keeps its colour in every plot; the first is for the one that leads. */
    @SuppressWarnings("EnumOrdinal")
    int colour(List<FittedProcess> all) {
        ProcessModel first = lead(all)
                .map(FittedProcess::model)
                .filter(lead -> lead != ProcessModel.HPP)
                .orElse(ProcessModel.CROW);
        return model == first
                ? 1
                : model == ProcessModel.HPP ? 2 : (model == ProcessModel.CROW ? first : model).ordinal() + 1;
    }
}
