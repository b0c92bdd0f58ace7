package org.fiable.analysis.accelerated.design;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.writing.Findings;
import org.fiable.data.Dataset;
import org.fiable.data.notation.Words;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * A column of labels, such as suppliers, each of which multiplies life by a factor of its own.
 *
 * @param reference the index of the label that the user compares the others with, or −1 for the first
 */
public record Covariate(String header, int column, Labels labels, int reference) {
    /**
     * Those that the job names.
     *
     * @throws InputException if a column or a label is unknown, or a column has another job
     */
    public static List<Covariate> of(Job job, Observations read, Findings findings) {
        Dataset data = job.data();
        List<Covariate> all = Option.Headers.split(job.get(StressOptions.COVARIATES), data).stream()
                .map(name -> column(data, name))
                .distinct()
                .map(column -> {
                    Labels labels = read.labels(column, findings);
                    String header = data.headers().get(column);
                    return new Covariate(
                            header.isEmpty() ? String.valueOf(column + 1) : header,
                            column,
                            labels,
                            references(job)
                                    .mapToInt(name -> find(labels, name))
                                    .max()
                                    .orElse(-1));
                })
                .toList();
        Predicate<String> known = name -> all.stream().anyMatch(covariate -> find(covariate.labels, name) >= 0);
        String whole = job.get(StressOptions.REFERENCE);
        if (!all.isEmpty() && !known.test(whole)) {
            references(job).skip(1).filter(known.negate()).findFirst().ifPresent(name -> {
                throw InputException.of("covariate.no_label", name).forOption(StressOptions.REFERENCE.name());
            });
        }
        return all;
    }

    /** The whole text, since a label may hold commas, and then its parts. */
    private static Stream<String> references(Job job) {
        String text = job.get(StressOptions.REFERENCE);
        return Stream.concat(Stream.of(text), Option.Each.split(text, 2).stream())
                .filter(name -> !name.isEmpty());
    }

    private static int find(Labels labels, String name) {
        List<String> names = labels.all().stream().map(Labels.Label::name).toList();
        return names.contains(name)
                ? names.indexOf(name)
                : names.stream().map(Labels::key).toList().indexOf(Labels.key(name));
    }

    private static int column(Dataset data, String name) {
        int column = data.column(name);
        if (column < 0 || data.role(column).isNumeric() || data.role(column) == Role.STATUS) {
            throw (column < 0
                            ? InputException.of("file.no_such_column", name, String.join(", ", data.headers()))
                            : InputException.of(
                                    "covariate.has_role",
                                    data.nameOf(column),
                                    data.role(column).label()))
                    .forOption(StressOptions.COVARIATES.name());
        }
        return column;
    }

    public Text name() {
        return Text.literal(Words.excerpt(header));
    }

    public String label(int index) {
        return labels.all().get(index).name();
    }

    /** Its name and a label, as in "supplier B". */
    public Text at(int index) {
        return Text.join(" ", List.of(name(), Text.literal(Words.excerpt(label(index)))));
    }
}
