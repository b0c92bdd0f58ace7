package org.fiable.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.reading.Role;
import org.fiable.data.source.ImportChoices;
import org.fiable.render.TextOutput;
import org.fiable.render.Titled;
import org.fiable.render.chart.ChartStyle;
import org.fiable.render.chart.Charts;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.report.Working;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Numbers;

/** Whatever small table and options come, the outcome is a report whose numbers are in range or, unless the input is sound, a clear refusal. */
class AnyInputTest {
    private static final String[] TIMES = {"0", "1", "1", "2", "3", "5", "8", "8", "13", "40", "0.001", "1e6"};

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Counting-process rows of up to three systems, with late entries, holes and rows that are no event. */
    private static Dataset windows(Random random) {
        var text = new StringBuilder("unit,entry,time,status");
        for (int system = random.nextInt(3); system >= 0; system--) {
            double clock = 0;
            for (int row = random.nextInt(7); row >= 0; row--) {
                double entry = clock + (random.nextInt(4) == 0 ? 1 + random.nextInt(200) : 0);
                clock = entry + 1 + random.nextInt(30);
                text.append("|S" + system + "," + Numbers.plain(entry) + "," + Numbers.plain(clock) + ","
                        + pick(random, "F", "F", "F", "S"));
            }
        }
        return Fixtures.table(text.toString());
    }

    @Property(seed = "13", tries = 80)
    void repairedSystemsThatEnterLateAreAlwaysAnalysed(@ForAll long seed) {
        var random = new Random(seed);
        Dataset data = windows(random);
        Settings settings = settings(random, "horizon 5 100", "mission 10", "windows 2 6", "sided lower upper safe");
        answer("repairable", data, settings, seed % 8 == 0);
    }

    private static Dataset table(Random random) {
        String header = pick(
                random,
                "time",
                "time,status",
                "time,status",
                "time,status,count",
                "lower,upper,count",
                "time,status,entry",
                "unit,time,status",
                "unit,interarrival",
                "time,status,group",
                "time,status,mode");
        var text = new StringBuilder(header);
        for (int row = random.nextInt(9); row >= 0; row--) {
            double time = Double.parseDouble(pick(random, TIMES));
            text.append('|')
                    .append(Arrays.stream(header.split(","))
                            .map(role -> switch (role) {
                                case "status" -> pick(random, "F", "F", "F", "S");
                                case "count" -> pick(random, "1", "2", "7", "300");
                                case "upper" ->
                                    pick(
                                            random,
                                            "",
                                            Numbers.plain(time),
                                            Numbers.plain(time + 1),
                                            Numbers.plain(2 * time + 3));
                                case "entry" -> Numbers.plain(time * random.nextInt(4) / 4);
                                case "unit", "group", "mode" -> pick(random, "A", "B");
                                default -> Numbers.plain(time);
                            })
                            .collect(Collectors.joining(",")));
        }
        return TablePreview.of(
                        text.toString().replace('|', '\n'),
                        ImportChoices.of(Map.of("separator", "comma", "decimal", "point")))
                .read("")
                .dataset();
    }

    static Settings settings(Random random, String... choices) {
        Map<String, String> typed = new HashMap<>(Map.of("model", "all", "at", "0,2.5,50"));
        for (String choice : choices) {
            String[] words = choice.split(" ");
            if (random.nextInt(4) == 0) {
                typed.put(words[0], words[1 + random.nextInt(words.length - 1)]);
            }
        }
        return new Settings(typed);
    }

    @Property(seed = "1", tries = 120)
    void life(@ForAll long seed) {
        var random = new Random(seed);
        Dataset data = table(random);
        check(
                "life",
                data,
                settings(
                        random,
                        "plan type1 type2 multi multi-type2",
                        "replacement true false",
                        "sided lower upper safe",
                        "confidence 50 99.99",
                        "method moments rrx rry",
                        "intervals wald likelihood",
                        "pointwise log plain exact",
                        "positions classroom kaplan-meier",
                        "shape 0.5 3",
                        "prior flat mean:0.1 uniform:0.01,0.2 gamma:2,5",
                        "test-rate 0.1",
                        "age 4",
                        "against weibull(2,5) normal(3,1)",
                        "band hall-wellner",
                        "horizon 1 100",
                        "costs 1,10 5,1",
                        data.has(Role.MODE) ? "modes true" : "periods 3",
                        data.has(Role.GROUP) ? "by group" : "seed 2"),
                seed % 12 == 0);
    }

    /** Positive times, each failed or suspended, with a count, a label and a stress. */
    private static Dataset soundTable(Random random, String header) {
        var text = new StringBuilder(header);
        for (int row = random.nextInt(9); row >= 0; row--) {
            text.append('|')
                    .append(TIMES[1 + random.nextInt(TIMES.length - 1)])
                    .append(pick(random, ",F,", ",F,", ",S,"))
                    .append(pick(random, "1", "2", "7"));
            text.append(header.endsWith("stress") ? pick(random, ",80", ",100", ",150") : pick(random, ",A", ",B"));
        }
        return Fixtures.table(text.toString(), "separator", "comma", "decimal", "point");
    }

    private static double failures(Dataset data) {
        return Fixtures.lines(data).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals("F"))
                .mapToDouble(cells -> Double.parseDouble(cells[2]))
                .sum();
    }

    @Property(seed = "5", tries = 40)
    void soundLivesAreAnswered(@ForAll long seed) {
        var random = new Random(seed);
        Dataset data = soundTable(random, "time,status,count,group");
        Settings settings = settings(
                random,
                "sided lower upper safe",
                "method rrx rry",
                "intervals wald likelihood",
                "shape 0.5 3",
                "prior flat mean:0.1",
                "horizon 1 100",
                "costs 1,10",
                "against weibull(2,5)");
        Map<String, Value> values = answer("life", data, settings, false).values();
        assertThat(values.get("sample.failures").value()).isEqualTo(failures(data));
        assertThat(values).containsKey("km.reliability@0");
        Map<String, Value> grouped = answer("life", data, settings.with(Map.of("by", "group")), false)
                .values();
        assertThat(Stream.of("A", "B")
                        .map(group -> grouped.getOrDefault(group + "/sample.failures", Value.of(0)))
                        .mapToDouble(Value::value)
                        .sum())
                .isEqualTo(failures(data));
    }

    @Property(seed = "6", tries = 30)
    void soundAcceleratedTestsAreAnswered(@ForAll long seed) {
        var random = new Random(seed);
        Dataset data = soundTable(random, "time,status,count,stress");
        Settings settings = Settings.of(
                "law", pick(random, "arrhenius", "power"), "model", pick(random, "weibull", "lognormal"), "use", "25");
        assertThat(answer("accelerated", data, settings, false)
                        .values()
                        .get("sample.failures")
                        .value())
                .isEqualTo(failures(data));
    }

    @Property(seed = "7", tries = 20)
    void soundPlansAreAnswered(@ForAll long seed) {
        var random = new Random(seed);
        Settings settings = Settings.of(
                "kind",
                pick(random, "mtbf", "reliability", "type2"),
                "target",
                pick(random, "0.5", "0.99"),
                "failures",
                pick(random, "1", "4"),
                "units",
                pick(random, "6", "400"),
                "rate",
                "0.1");
        assertThat(answer("plan", Dataset.NONE, settings, false).findings()).isNotEmpty();
    }

    @Property(seed = "2", tries = 120)
    void repairable(@ForAll long seed) {
        var random = new Random(seed);
        check(
                "repairable",
                table(random),
                settings(
                        random,
                        "stop 50 2e6",
                        "sided lower upper safe",
                        "confidence 50 99.99",
                        "mission 1 1000",
                        "horizon 5 100",
                        "windows 2 7",
                        "only fit empirical tests",
                        "by unit",
                        "against exponential(0.2)"),
                seed % 4 == 0);
    }

    @Property(seed = "3", tries = 60)
    void accelerated(@ForAll long seed) {
        var random = new Random(seed);
        Dataset timed = table(random);
        Dataset data = Edits.addColumn(timed, "stress", Role.STRESS);
        data = Edits.write(
                data,
                0,
                timed.columns().size(),
                Stream.generate(() -> List.of(pick(random, "80", "100", "150")))
                        .limit(data.rowCount())
                        .toList());
        check(
                "accelerated",
                data,
                settings(random, "law power log-linear", "sided lower safe", "confidence 50 99.99")
                        .with(Map.of(
                                "model",
                                pick(random, "weibull", "lognormal", "exponential"),
                                "use",
                                pick(random, "", "25", "100"))),
                true);
    }

    @Property(seed = "4", tries = 60)
    void systemsAndPlans(@ForAll long seed) {
        var random = new Random(seed);
        Supplier<String> law = () -> pick(
                random,
                "0",
                "1",
                "0.9",
                "exponential(1e-9)",
                "weibull(0.2,5)",
                "weibull(90,5)",
                "loglogistic(0.8,3)",
                "normal(1,3)",
                "gamma(3,2)",
                "weibull3(2,1,4)",
                "lognormal(2,3)");
        answer(
                "system",
                Dataset.NONE,
                settings(random)
                        .with(Map.of(
                                "structure",
                                pick(random, "a", "series(a,b,c)", "parallel(a,series(b,c))", "kofn(2,a,b,c,a)"),
                                "component",
                                "a=" + law.get() + "\nb=" + law.get() + "\nc=" + law.get())),
                true);
        check(
                "plan",
                Dataset.NONE,
                settings(random, "confidence 50 99.99", "design 0.5 0.999", "lives 0.1 3", "stop 1 1000")
                        .with(Map.of(
                                "kind",
                                pick(random, "mtbf", "reliability", "type2", "precision"),
                                "target",
                                pick(random, "0.5", "0.999999", "1e9"),
                                "failures",
                                pick(random, "0", "1", "4", "300"),
                                "units",
                                pick(random, "1", "6", "400"),
                                "rate",
                                "0.1",
                                "shape",
                                "2",
                                "truth",
                                pick(random, "weibull(2,5)", "exponential(1)"))),
                seed % 4 == 0);
    }

    /** Runs input that may be at fault, and so may be refused. */
    private static void check(String command, Dataset data, Settings settings, boolean simulate) {
        try {
            answer(command, data, settings, simulate);
        } catch (InputException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    /** Runs sound input, which must be answered. */
    static Report answer(String command, Dataset data, Settings settings, boolean simulate) {
        try {
            Report report = Analyses.named(command)
                    .orElseThrow()
                    .run(new Job(
                            data,
                            settings,
                            simulate ? Effort.full() : Effort.quick(fraction -> {}),
                            name -> Optional.empty()));
            sound(report);
            return report;
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(
                    data.headers() + " " + Fixtures.lines(data) + " " + settings.typed() + " " + e.getMessage(), e);
        }
    }

    /** Every formula gives its result, and the working's estimate and limits are those that the report publishes. */
    private static void agrees(Working working, Report report) {
        assertThat(report.values()).containsKey(working.id());
        Value published = report.values().get(working.id());
        for (Working.Step step : working.steps()) {
            String name =
                    working.id() + " " + step.left() + " " + step.formula().value() + " " + step.result();
            assertThat(step.holds()).as(name).isTrue();
            if (step.left().matches(".*_[LU]|p|\\\\(hat|tilde|bar).*")) {
                assertThat(published.fields().values()).as(name).contains(step.result());
            }
        }
    }

    static void sound(Report report) {
        assertThat(report.conclusion()).isNotEmpty();
        report.findings()
                .forEach(finding ->
                        assertThat(Language.of("fr").say(finding.text())).doesNotContain("NaN", "{"));
        assertThat(TextOutput.of(Titled.alone(report), Language.ENGLISH)).doesNotContain("NaN", "null");
        report.withWorkingShown().workings().forEach(working -> agrees(working, report));
        for (String code : Language.CODES) {
            assertThat(TextOutput.of(Titled.alone(report.withWorkingShown()), Language.of(code)))
                    .doesNotContain("NaN", "{0}");
        }
        report.values().forEach((key, value) -> {
            assertThat(value.lower() > value.upper())
                    .as(key + " " + value.fields())
                    .isFalse();
            assertThat(value.p() < 0 || value.p() > 1).as(key).isFalse();
            if (key.contains("reliability")) {
                assertThat(value.fields().values()).as(key).allMatch(number -> number >= 0 && number <= 1);
            }
            if (key.matches(".*\\.(rate|shape|sigma|sd|mtbf|intensity)")) {
                assertThat(value.fields().values()).as(key).allMatch(number -> number >= 0);
            }
        });
        report.charts()
                .forEach(chart -> assertThat(
                                Charts.of(chart.plot(), chart.title(), ChartStyle.screen(Language.ENGLISH, false))
                                        .getXYPlot()
                                        .getDomainAxis()
                                        .getRange()
                                        .getLength())
                        .as(chart.id())
                        .isPositive());
        assertThat(Stream.concat(report.charts().stream(), report.tables().stream())
                        .map(block -> block.getClass() + block.id()))
                .doesNotHaveDuplicates();
    }
}
