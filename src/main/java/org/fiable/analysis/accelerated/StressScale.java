package org.fiable.analysis.accelerated;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.data.Dataset;
import org.fiable.data.detect.Header;
import org.fiable.data.reading.Doubt;
import org.fiable.data.reading.Role;
import org.fiable.data.reading.StressUnit;
import org.fiable.report.Note;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** A stress law applied to stresses in their own unit. Only Arrhenius needs to know what that is. */
record StressScale(StressLaw law, StressUnit unit) {
    /**
     * The law asked for or, for a stress that may be a temperature, Arrhenius.
     *
     * @throws InputException if the law or the unit must be asked
     */
    static StressScale of(Job job, ReportWriter writer) {
        Dataset data = job.data();
        int column = data.indexOf(Role.STRESS);
        if (column < 0) {
            List<Text> rivals =
                    doubted(data, Doubt.Kind.RIVAL).map(data::nameOf).toList();
            Text question = rivals.isEmpty()
                    ? Text.of("stress.no_column")
                    : Text.of("ask.which_column", Role.STRESS.label(), Text.join(", ", rivals));
            throw asked(question, Text.of("hint.role", Role.STRESS.id()));
        }
        var scale =
                new StressScale(job.get(AcceleratedAnalysis.LAW), data.reading().stressUnit());
        doubted(data, Doubt.Kind.SECOND_STRESS)
                .forEach(other ->
                        writer.note(Note.warning(Note.DOUBT, Text.of("doubt.second_stress", data.nameOf(other)))));
        if (scale.law == StressLaw.ARRHENIUS) {
            scale.checkTemperature(job, writer, column);
        }
        return scale;
    }

    private void checkTemperature(Job job, ReportWriter writer, int column) {
        Dataset data = job.data();
        Text name = data.nameOf(column);
        boolean chosen = job.settings().has(AcceleratedAnalysis.LAW);
        if (unit == StressUnit.OTHER && !chosen) {
            throw InputException.of("stress.no_temperature", name).forOption(AcceleratedAnalysis.LAW.name());
        }
        Optional<Doubt> kelvin = data.reading()
                .uses()
                .get(column)
                .doubt()
                .filter(doubt -> doubt.kind() == Doubt.Kind.KELVIN && unit == StressUnit.UNKNOWN);
        if (kelvin.filter(Doubt::blocking).isPresent()) {
            throw asked(Text.of("ask.kelvin", name), Text.of("hint.stress-unit"));
        }
        StressUnit inHeader = new Header(data.headers().get(column)).stressUnit();
        boolean contradicted =
                unit == StressUnit.UNKNOWN && inHeader != StressUnit.UNKNOWN && inHeader != StressUnit.CELSIUS;
        if (kelvin.isPresent() || contradicted || unit == StressUnit.OTHER) {
            writer.note(
                    Note.warning(Note.DOUBT, Text.of(kelvin.isPresent() ? "doubt.kelvin" : "doubt.not_celsius", name)));
        }
        if (!chosen) {
            writer.tell("arrhenius_assumed", unit.symbol());
        }
    }

    private static Stream<Integer> doubted(Dataset data, Doubt.Kind kind) {
        return IntStream.range(0, data.columns().size())
                .filter(column -> data.reading()
                        .uses()
                        .get(column)
                        .doubt()
                        .filter(doubt -> doubt.kind() == kind && doubt.role() == Role.STRESS)
                        .isPresent())
                .boxed();
    }

    private static InputException asked(Text question, Text flag) {
        return new InputException(question).answeredBy(Text.join(" ", List.of(question, flag)));
    }

    double transform(double stress) {
        return law.transform(law == StressLaw.ARRHENIUS ? unit.toCelsius(stress) : stress);
    }

    /** The stress must be above this. */
    double floor() {
        return law == StressLaw.ARRHENIUS ? unit.absoluteZero() : law.floor();
    }
}
