package org.fiable.analysis.accelerated.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fiable.data.Dataset;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.notation.Words;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.sample.LifeRow;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The rows that share one condition. */
public record Cell(Condition condition, List<Observation> rows) {
    /**
     * Sorts rows into cells, in the order of their conditions.
     *
     * @throws InputException at the first row whose stress or label is missing or impossible
     */
    static List<Cell> of(Dataset data, Stresses stresses, List<Covariate> covariates, List<Observation> rows) {
        List<ToDoubleFunction<Observation>> readers = new ArrayList<>();
        for (Stress stress : stresses.all()) {
            NumberCells cells = stress.isStepped() ? null : data.numbers(stress.column());
            readers.add(row -> cells == null ? Double.NaN : value(data, stress, cells, row.row()));
        }
        for (Covariate covariate : covariates) {
            readers.add(row -> {
                if (covariate.labels().name(row.row()).isEmpty()) {
                    throw InputException.of("rows.in_column", covariate.header(), Text.of("covariate.missing"))
                            .atRow(row.row());
                }
                return covariate.labels().index(row.row());
            });
        }
        Map<Condition, List<Observation>> cells = new HashMap<>();
        for (Observation row : rows) {
            double[] values = new double[readers.size()];
            Arrays.setAll(values, i -> readers.get(i).applyAsDouble(row));
            cells.computeIfAbsent(new Condition(values), unused -> new ArrayList<>(1))
                    .add(row);
        }
        return cells.entrySet().stream()
                .map(cell -> new Cell(cell.getKey(), cell.getValue()))
                .sorted(Comparator.comparing(Cell::condition))
                .toList();
    }

    private static double value(Dataset data, Stress stress, NumberCells cells, int row) {
        try {
            if (!(Math.abs(cells.value(row)) < 1e100)) {
                boolean labels = IntStream.range(0, cells.size()).allMatch(any -> Double.isNaN(cells.value(any)));
                throw cells.isBlank(row)
                        ? InputException.of("stress.missing")
                        : InputException.of(
                                labels ? "stress.labels" : "cell.not_a_number", Words.excerpt(cells.text(row)));
            }
            return stress.checked(cells.value(row));
        } catch (InputException e) {
            throw InputException.of("rows.in_column", data.headers().get(stress.column()), e.text())
                    .atRow(row);
        }
    }

    public boolean hasFailures() {
        return rows.stream().anyMatch(row -> !row.isSuspension());
    }

    public double units() {
        return rows.stream().mapToDouble(Observation::count).sum();
    }

    StressLevel level(double[] x) {
        Observation one = rows.get(0);
        return rows.size() == 1 && one.entry() == 0
                ? StressLevel.of(x, List.of(new LifeRow(0, one.lower(), one.upper(), one.count())))
                : StressLevel.of(x, TestPlan.of(PlanKind.MULTI).apply(rows));
    }
}
