package org.fiable.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.report.Finding;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.text.Numbers;

/** What is only a way of writing the data down changes no finding, and every pair of limits holds its estimate. */
class InvarianceTest {
    private static final double FACTOR = 24;

    /** The findings whose first number is a time. */
    private static final Set<String> TIMES = Set.of(
            "b_life",
            "mean_life",
            "median_life",
            "main_mode",
            "replace_early",
            "no_failures",
            "mtbf",
            "next_failure",
            "life_in_use",
            "system_life",
            "test_time",
            "test_duration");

    /** The options whose value is a time. */
    private static final Set<String> TIME_OPTIONS = Set.of("at", "horizon", "mission");

    /** A row of a table. The label is its group, mode or stress. */
    private record Row(String unit, double time, boolean failed, int count, String label) {
        String text(double factor) {
            return String.join(
                    ",", unit, Numbers.plain(time * factor), failed ? "F" : "S", String.valueOf(count), label);
        }
    }

    private record Case(
            String command, String label, List<Row> rows, Settings settings, double factor, boolean simulate) {
        Case with(List<Row> other) {
            return new Case(command, label, other, settings, factor, simulate);
        }

        Case inOtherUnit() {
            Map<String, String> times = new HashMap<>();
            TIME_OPTIONS.stream()
                    .filter(settings.typed()::containsKey)
                    .forEach(name -> times.put(name, Numbers.plain(FACTOR * Double.parseDouble(settings.text(name)))));
            return new Case(command, label, rows, settings.with(times), FACTOR, simulate);
        }

        Report run() {
            String text = rows.stream()
                    .map(row -> row.text(factor))
                    .collect(Collectors.joining("|", "unit,time,status,count," + label + "|", ""));
            Dataset data = Fixtures.table(text, "separator", "comma", "decimal", "point");
            return Analyses.named(command)
                    .orElseThrow()
                    .run(new Job(
                            data,
                            settings,
                            simulate ? Effort.full() : Effort.quick(fraction -> {}),
                            name -> Optional.empty()));
        }
    }

    private static double weibull(Random random, double shape, double scale) {
        return Math.ceil(scale * Math.pow(-Math.log(random.nextDouble()), 1 / shape));
    }

    private static List<Row> lives(Random random, String[] labels, ToDoubleFunction<String> scale) {
        double shape = 0.6 + 3 * random.nextDouble();
        boolean censored = random.nextBoolean();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            String label = labels[i % labels.length];
            rows.add(new Row(
                    "u" + i,
                    weibull(random, shape, scale.applyAsDouble(label)),
                    !censored || i < 8,
                    1 + random.nextInt(2),
                    label));
        }
        return rows;
    }

    @Property(seed = "21", tries = 24)
    void life(@ForAll long seed) {
        var random = new Random(seed);
        Settings settings = Settings.of(
                "at",
                "300",
                "horizon",
                "200",
                "costs",
                "1,8",
                "model",
                random.nextBoolean() ? "" : "weibull,lognormal,gamma");
        int kind = random.nextInt(4);
        settings = settings.with(kind == 0 ? Map.of("by", "group") : kind == 1 ? Map.of("modes", "true") : Map.of());
        List<Row> rows = lives(random, new String[] {"A", "B"}, label -> label.equals("A") ? 1000 : 1700);
        check(
                new Case(
                        "life",
                        kind == 1 ? "mode" : "group",
                        rows,
                        settings,
                        1,
                        kind == 2 && !settings.typed().containsKey("model")),
                random);
    }

    @Property(seed = "22", tries = 24)
    void repairable(@ForAll long seed) {
        var random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        boolean oneEnd = random.nextBoolean();
        int systems = 1 + random.nextInt(6);
        for (int system = 0; system < systems; system++) {
            double end = oneEnd ? 1000 : 600 + random.nextInt(400);
            double scale = 60 + random.nextInt(200);
            String group = system % 2 == 0 ? "A" : "B";
            for (double time = weibull(random, 1, scale); time < end; time += weibull(random, 1, scale)) {
                rows.add(new Row("u" + system, time, true, random.nextInt(9) == 0 ? 2 : 1, group));
            }
            rows.add(new Row("u" + system, end, false, 1, group));
        }
        Settings settings = Settings.of(
                "mission",
                "50",
                "horizon",
                "200",
                "at",
                "500",
                "by",
                random.nextInt(4) == 0 ? "group" : "",
                "model",
                random.nextInt(3) == 0 ? "all" : "");
        check(new Case("repairable", "group", rows, settings, 1, random.nextInt(4) == 0), random);
    }

    @Property(seed = "23", tries = 12)
    void accelerated(@ForAll long seed) {
        var random = new Random(seed);
        List<Row> rows = lives(
                random, new String[] {"80", "100", "120"}, stress -> 1e5 * Math.exp(-Double.parseDouble(stress) / 25));
        Settings settings =
                Settings.of("use", "50", "at", "5000", "model", random.nextBoolean() ? "weibull" : "lognormal");
        check(new Case("accelerated", "stress", rows, settings, 1, false), random);
    }

    /** A system has no rows. Its members are reordered and renamed, and its laws restated in another unit. */
    @Property(seed = "24", tries = 12)
    void system(@ForAll long seed) {
        double[] scales = new Random(seed).doubles(3, 100, 2000).toArray();
        Report usual = system("series(a, parallel(b, c))", "abc", scales, 1);
        assertSame(usual, system("series(parallel(y, z), x)", "xzy", scales, 1), 1, "renamed");
        assertSame(usual, system("series(a, parallel(b, c))", "abc", scales, FACTOR), FACTOR, "another unit");
    }

    private static Report system(String structure, String names, double[] scales, double factor) {
        String components = IntStream.range(0, scales.length)
                .mapToObj(i -> names.charAt(i) + "=weibull(" + (i + 1) + "; " + Numbers.plain(scales[i] * factor) + ")")
                .collect(Collectors.joining("\n"));
        return Fixtures.analyse(
                "system",
                Dataset.NONE,
                "structure",
                structure,
                "component",
                components,
                "at",
                Numbers.plain(200 * factor));
    }

    @Property(seed = "25", tries = 12)
    void plans(@ForAll long seed) {
        var random = new Random(seed);
        double mean = 1 + random.nextInt(5000);
        String failures = String.valueOf(1 + random.nextInt(6));
        for (String kind : List.of("mtbf", "type2")) {
            DoubleFunction<Report> plan = factor -> Fixtures.analyse(
                    "plan",
                    Dataset.NONE,
                    "kind",
                    kind,
                    "target",
                    Numbers.plain(mean * factor),
                    "rate",
                    Numbers.plain(1 / (mean * factor)),
                    "units",
                    "9",
                    "failures",
                    failures);
            assertLimitsHoldEstimates(plan.apply(1));
            assertSame(plan.apply(1), plan.apply(FACTOR), FACTOR, kind);
        }
    }

    /** The simulator has no findings, but its answer key has limits. */
    @Property(seed = "26", tries = 8)
    void answerKeys(@ForAll long seed) {
        String source = List.of("test", "poisson", "power-law", "moranda").get(new Random(seed).nextInt(4));
        assertLimitsHoldEstimates(
                Fixtures.analyse("simulate", Dataset.NONE, "source", source, "seed", String.valueOf(seed)));
    }

    private static void check(Case given, Random random) {
        Report usual = given.run();
        assertThat(usual.findings()).isNotEmpty();
        assertLimitsHoldEstimates(usual);
        List<Row> shuffled = new ArrayList<>(given.rows);
        Collections.shuffle(shuffled, random);
        assertSame(usual, given.with(shuffled).run(), 1, "shuffled");
        List<Row> renamed = given.rows.stream()
                .map(row -> new Row(
                        "n" + (99 - Integer.parseInt(row.unit.substring(1))),
                        row.time,
                        row.failed,
                        row.count,
                        row.label))
                .toList();
        assertSame(usual, given.with(renamed).run(), 1, "renamed");
        List<Row> split = given.rows.stream()
                .flatMap(row ->
                        Collections.nCopies(row.count, new Row(row.unit, row.time, row.failed, 1, row.label)).stream())
                .toList();
        assertSame(usual, given.with(split).run(), 1, "counts split");
        assertSame(usual, given.inOtherUnit().run(), FACTOR, "another unit");
    }

    /** Groups come in the order of the table, so findings are compared by code and then by size. */
    private static List<Finding> sorted(Report report) {
        return report.findings().stream()
                .sorted(Comparator.comparing(Finding::code)
                        .thenComparingDouble(finding -> finding.numbers().isEmpty()
                                ? 0
                                : finding.numbers().get(0).value().value()))
                .toList();
    }

    private static void assertSame(Report usual, Report other, double factor, String change) {
        List<Finding> expected = sorted(usual);
        List<Finding> found = sorted(other);
        assertThat(found)
                .as(change)
                .extracting(Finding::code)
                .isEqualTo(expected.stream().map(Finding::code).toList());
        for (int i = 0; i < expected.size(); i++) {
            Finding finding = expected.get(i);
            assertThat(found.get(i).numbers()).as(change + " " + finding.code()).hasSameSizeAs(finding.numbers());
            for (int k = 0; k < finding.numbers().size(); k++) {
                double scale = k == 0 && TIMES.contains(finding.code()) ? factor : 1;
                assertScaled(
                        finding.numbers().get(k).value(),
                        found.get(i).numbers().get(k).value(),
                        scale,
                        change + " " + finding.code());
            }
        }
    }

    private static void assertScaled(Value expected, Value found, double scale, String name) {
        assertThat(found.fields().keySet()).as(name).isEqualTo(expected.fields().keySet());
        expected.fields()
                .forEach((field, number) -> assertThat(found.get(field))
                        .as(name + " " + field)
                        .isCloseTo(
                                number * scale,
                                within(Double.isFinite(number) ? 1e-3 * Math.abs(number * scale) + 1e-12 : 0)));
    }

    /** A predicted count and an order statistic move in whole steps, so their limits may meet or round past them. */
    private static void assertLimitsHoldEstimates(Report report) {
        report.values().forEach((key, value) -> {
            if (!Double.isNaN(value.value() + value.lower() + value.upper())) {
                String method = value.method().orElseThrow().id();
                double step = method.equals("prediction") ? 1 : 0;
                assertThat(value.value()).as(key).isBetween(value.lower() - step, value.upper() + step);
                if (step == 0 && !method.equals("brookmeyer_crowley")) {
                    assertThat(value.upper()).as(key).isGreaterThan(value.lower());
                }
            }
        });
    }
}
