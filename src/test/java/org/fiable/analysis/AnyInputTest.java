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
import org.fiable.data.reading.Role;
import org.fiable.data.source.ImportChoices;
import org.fiable.data.source.TablePreview;
import org.fiable.render.TextOutput;
import org.fiable.render.Titled;
import org.fiable.render.chart.ChartStyle;
import org.fiable.render.chart.Charts;
import org.fiable.report.Report;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Numbers;

/** Whatever small table and options come, the outcome is a clear refusal or a report whose numbers are in range. */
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
        Settings settings = settings(random, "horizon 5 100", "mission 10", "windows 2 6", "sided lower upper");
        sound(Analyses.named("repairable")
                .orElseThrow()
                .run(new Job(
                        data,
                        settings,
                        seed % 8 == 0 ? Effort.full() : Effort.quick(fraction -> {}),
                        name -> Optional.empty())));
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
                        "sided lower upper",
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

    @Property(seed = "2", tries = 120)
    void repairable(@ForAll long seed) {
        var random = new Random(seed);
        check(
                "repairable",
                table(random),
                settings(
                        random,
                        "stop 50 2e6",
                        "sided lower upper",
                        "confidence 50 99.99",
                        "mission 1 1000",
                        "horizon 5 100",
                        "windows 2 7",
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
                settings(random, "law power log-linear", "sided lower", "confidence 50 99.99")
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
        check(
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

    private static void check(String command, Dataset data, Settings settings, boolean simulate) {
        try {
            sound(Analyses.named(command)
                    .orElseThrow()
                    .run(new Job(
                            data,
                            settings,
                            simulate ? Effort.full() : Effort.quick(fraction -> {}),
                            name -> Optional.empty())));
        } catch (InputException e) {
            assertThat(e.getMessage()).isNotBlank();
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(
                    data.headers() + " " + Fixtures.lines(data) + " " + settings.typed() + " " + e.getMessage(), e);
        }
    }

    static void sound(Report report) {
        assertThat(report.conclusion()).isNotEmpty();
        assertThat(TextOutput.of(Titled.alone(report), Language.ENGLISH)).doesNotContain("NaN", "null");
        report.withWorkingShown()
                .workings()
                .forEach(working -> working.steps()
                        .forEach(step -> assertThat(step.holds())
                                .as(working.id() + " " + step.left() + " "
                                        + step.formula().value() + " " + step.result())
                                .isTrue()));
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
