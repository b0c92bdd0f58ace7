package org.fiable.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.source.ImportChoices;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** The bundled examples: a file from {@code sample-data}, and the analysis that suits it. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Sample {
    BOEING_7907("boeing_7907", "h", "life", "at", "100"),
    GENERATOR_FANS("generator_fans", "h", "life", "at", "8000"),
    NIST_WEIBULL("nist_weibull", "h", "life", "plan", "type1", "at", "200"),
    NO_FAILURES(
            "no_failures", "h", "life", "plan", "type1", "sided", "lower", "confidence", "90%", "model", "exponential"),
    CRACKS("cracks", "days", "life", "model", "weibull,lognormal"),
    FREIREICH("freireich_6mp", "weeks", "life", "by", "group"),
    BOEING_FLEET("boeing_fleet", "h", "life"),
    NIST_GROWTH("nist_growth", "h", "repairable", "mission", "24"),
    VALVE_SEATS("valve_seats", "days", "repairable", "at", "365", "model", "hpp,crow"),
    NTDS("ntds", "days", "repairable", "model", "all", "horizon", "100"),
    IMPERFECT_REPAIR(
            "compressors_simulated",
            "h",
            "repairable",
            "model",
            "crow,weibull_renewal,kijima1,kijima2",
            "horizon",
            "2000"),
    GROWTH_COUNTS("mil_hdbk_189_grouped", "h", "repairable", "model", "hpp,crow"),
    REGISTER("gearbox_register_simulated", "days", "life", "model", "weibull", "horizon", "365"),
    WORK_ORDERS("conveyor_log_simulated", "days", "repairable", "model", "hpp,crow"),
    WARRANTY("warranty_simulated", "months", "warranty", "warranty", "12", "future", "1300,1300,1300", "cost", "85"),
    CONTROL_BOARDS(
            "control_boards_simulated", "days", "life", "model", "weibull,defective", "b-life", "2", "horizon", "365"),
    SEALS("seals_simulated", "h", "life", "model", "weibull,mixture"),
    PUMP_SPARES("pumps_simulated", "h", "life", "horizon", "2000", "costs", "1; 8", "model", "weibull"),
    PUMP_MODES("pumps_simulated", "h", "life", "modes", "true", "model", "weibull"),
    MOTORETTES("class_b_motorettes", "h", "accelerated", "law", "arrhenius", "model", "lognormal", "use", "130"),
    INSULATING_FLUID("insulating_fluid", "min", "accelerated", "law", "power", "use", "20"),
    CAPACITORS("glass_capacitors", "h", "accelerated", "law", "arrhenius;power", "use", "150;150"),
    MODULES("modules_simulated", "h", "accelerated", "law", "arrhenius;power", "use", "40;50", "covariates", "group"),
    CABLE_STEPS(
            "cable_steps_simulated",
            "h",
            "accelerated",
            "law",
            "power",
            "use",
            "20",
            "steps",
            "0:20; 200:24; 300:28; 400:32; 500:36"),
    BRAKE_PADS("brake_pads_simulated", "km", "degradation", "threshold", "3"),
    PUMP_STATION(
            "",
            "h",
            "system",
            "structure",
            "series(Supply, parallel(Pump 1, Pump 2), kofn(2, Gauge 1, Gauge 2, Gauge 3))",
            "at",
            "4000",
            "component",
            "Supply=exponential(2e-5)\nPump 1=weibull(2, 9000)\nPump 2=weibull(2, 9000)\nGauge 1=exponential(3e-5)\nGauge 2=exponential(3e-5)\nGauge 3=exponential(3e-5)"),
    BRIDGE(
            "",
            "",
            "system",
            "structure",
            "parallel(series(a, d), series(b, e), series(a, c, e), series(b, c, d))",
            "component",
            "a=0.85\nb=0.9\nc=0.9\nd=0.9\ne=0.95"),
    STRESS_STRENGTH("", "MPa", "interference", "stress", "lognormal(5.3, 0.18)", "strength", "weibull(14, 420)"),
    SHOW_MTBF(
            "",
            "h",
            "plan",
            "kind",
            "mtbf",
            "target",
            "1000",
            "failures",
            "2",
            "confidence",
            "90%",
            "units",
            "10",
            "design",
            "3000"),
    TEST_PRECISION("", "h", "plan", "kind", "precision", "truth", "weibull(2, 1000)", "units", "20", "failures", "10"),
    BOEING_TYPE1("boeing_7907_to_100h", "h", "life", "plan", "type1", "at", "50"),
    BOEING_TYPE2("boeing_7907_to_4th_failure", "h", "life", "plan", "type2", "at", "20"),
    FLEET_TYPE1("boeing_fleet_to_400h", "h", "life", "plan", "type1", "replacement", "true"),
    FLEET_TYPE2("boeing_fleet_to_30th_failure", "h", "life", "plan", "type2", "replacement", "true"),
    VALVE_SEAT_LIVES("valve_seats_single", "days", "life", "plan", "multi", "replacement", "true"),
    FLEET_MULTI_TYPE2("boeing_fleet_to_5th_failures", "h", "life", "plan", "multi-type2", "replacement", "true");

    /** What a user comes to ask, in the order of the gallery. */
    public enum Shelf {
        LIFE,
        RECORDS,
        REPAIRABLE,
        FORECASTS,
        IN_USE,
        DESIGN,
        TESTING,
        PLANS
    }

    /** When observation of the dated samples ended. */
    private static final Map<String, String> OBSERVED = Map.of("until", "2025-12-31");

    private final String file;
    private final String unit;
    private final String command;
    private final Settings settings;

    /** @param file empty for an analysis that reads no table */
    Sample(String file, String unit, String command, String... options) {
        this.file = file;
        this.unit = unit;
        this.command = command;
        settings = Settings.of(options);
    }

    public String id() {
        return Option.id(this).replace('_', '-');
    }

    public Text title() {
        return Text.named("sample", this);
    }

    /** What it shows. */
    public Text summary() {
        return Text.named("about", this);
    }

    public Analysis analysis() {
        return Analyses.named(command).orElseThrow();
    }

    /** The question that it stands under in the gallery. */
    public Shelf shelf() {
        if (this == REGISTER || this == WORK_ORDERS) {
            return Shelf.RECORDS;
        }
        return switch (command) {
            case "repairable" -> Shelf.REPAIRABLE;
            case "warranty" -> Shelf.FORECASTS;
            case "accelerated", "degradation" -> Shelf.IN_USE;
            case "system", "interference" -> Shelf.DESIGN;
            case "plan" -> Shelf.TESTING;
            default ->
                file.contains("_to_") || this == VALVE_SEAT_LIVES
                        ? Shelf.PLANS
                        : this == PUMP_SPARES ? Shelf.FORECASTS : Shelf.LIFE;
        };
    }

    public Study.Sheet sheet(Language language) {
        var about = new Dataset.About(
                file.isEmpty() ? "" : language.say(title()),
                file.isEmpty() ? "" : language.say(Text.named("credit", this)),
                unit.length() > 3 ? language.say("span." + unit) : unit,
                List.of());
        return new Study.Sheet(
                (file.isEmpty() ? Dataset.NONE : read(language)).with(about),
                List.of(new Study.Task(
                        language.say(file.isEmpty() ? title() : analysis().title()),
                        analysis(),
                        new SampleWords(language).settings(analysis(), settings),
                        "")));
    }

    private Dataset read(Language language) {
        try (InputStream in = Objects.requireNonNull(
                Sample.class.getResourceAsStream("/org/fiable/samples/" + file + ".csv"), file)) {
            return TablePreview.of(
                            new SampleWords(language).table(new String(in.readAllBytes(), StandardCharsets.UTF_8)),
                            this == REGISTER || this == WORK_ORDERS ? ImportChoices.of(OBSERVED) : ImportChoices.NONE)
                    .read("")
                    .dataset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
