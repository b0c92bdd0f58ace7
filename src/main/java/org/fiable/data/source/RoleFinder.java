package org.fiable.data.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.data.Dataset;
import org.fiable.data.Status;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.Dates;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Gives each column a role: the user's choice, else by its header, else by what it holds. */
final class RoleFinder {
    private final List<String> headers;
    private final List<List<String>> values;
    private final ImportChoices choices;
    private final Map<Integer, Role> roles = new HashMap<>();
    private final List<Text> remarks = new ArrayList<>();
    private final List<InputException> questions = new ArrayList<>();

    /** @param rows the first rows of data */
    RoleFinder(List<String> headers, List<RawRow> rows, ImportChoices choices) {
        this.headers = headers;
        this.choices = choices;
        values = IntStream.range(0, headers.size())
                .mapToObj(i -> rows.stream()
                        .map(row -> row.cell(i))
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .toList();
        choices.columns().forEach(this::assign);
        free(i -> headers.get(i).equalsIgnoreCase(Survey.EXCLUDED)).forEach(i -> roles.put(i, Role.IGNORE));
        findDates();
        findLists();
        Stream.of(
                        Role.INTERARRIVAL,
                        Role.LOWER,
                        Role.UPPER,
                        Role.TIME,
                        Role.STATUS,
                        Role.COUNT,
                        Role.ENTRY,
                        Role.UNIT,
                        Role.GROUP,
                        Role.MODE,
                        Role.STRESS)
                .forEach(this::findByHeader);
        findCounts();
        findStatus();
        findTime();
    }

    List<Role> roles() {
        return IntStream.range(0, headers.size())
                .mapToObj(i -> roles.getOrDefault(i, Role.IGNORE))
                .toList();
    }

    List<Text> remarks() {
        List<Integer> unused = free(i -> !values.get(i).isEmpty());
        return unused.isEmpty()
                ? remarks
                : Stream.concat(remarks.stream(), Stream.of(Text.of("remark.unused", unused.size(), names(unused))))
                        .toList();
    }

    /** What must be answered before the file can be read. */
    Optional<InputException> question() {
        return questions.stream().findFirst();
    }

    private void assign(ImportChoices.Assignment given) {
        int index = Dataset.find(headers, given.column());
        if (index < 0) {
            throw InputException.of(
                    "file.no_such_column",
                    given.column(),
                    names(IntStream.range(0, headers.size()).boxed().toList()));
        }
        if (roles.containsKey(index) || isTaken(given.role())) {
            throw InputException.of("file.role_twice", given.role().id(), given.column());
        }
        roles.put(index, given.role());
    }

    private void findDates() {
        List<Integer> dates = free(i -> mostly(i, Dates::isDate));
        boolean timed = hasTime()
                || !free(i -> named(i, Role.TIME) && mostly(i, RawRow::isNumber))
                        .isEmpty();
        for (Role role : timed ? List.<Role>of() : List.of(Role.START, Role.END)) {
            List<Integer> found = dates.stream()
                    .filter(i -> HeaderWords.dateRole(headers.get(i)).equals(Optional.of(role)))
                    .toList();
            if (found.size() == 1 && !isTaken(role)) {
                roles.put(found.get(0), role);
            }
        }
        if (isTaken(Role.START) != isTaken(Role.END)) {
            List<Integer> other =
                    dates.stream().filter(i -> !roles.containsKey(i)).toList();
            if (other.size() == 1) {
                roles.put(other.get(0), isTaken(Role.START) ? Role.END : Role.START);
            } else {
                ask("ask.two_dates");
            }
        }
    }

    /** Lists of failure and suspension times side by side or, beside a time, counts of each. */
    private void findLists() {
        Function<Role, List<Integer>> lists =
                role -> free(i -> HeaderWords.listRole(headers.get(i)).equals(Optional.of(role))
                        && (values.get(i).isEmpty() || mostly(i, RawRow::isNumber)));
        List<Integer> failures = lists.apply(Role.FAILURES);
        List<Integer> suspensions = lists.apply(Role.SUSPENSIONS);
        if (failures.size() != 1
                || suspensions.size() != 1
                || isTaken(Role.STATUS)
                || isTaken(Role.FAILURES)
                || isTaken(Role.SUSPENSIONS)) {
            return;
        }
        boolean otherTime = hasTime()
                || free(i -> named(i, Role.TIME)).stream()
                        .anyMatch(i -> !failures.contains(i) && !suspensions.contains(i));
        boolean counts = named(failures.get(0), Role.FAILURES) || !named(failures.get(0), Role.TIME);
        if (otherTime ? counts : !isFlag(suspensions.get(0)) && !isCodes(suspensions.get(0))) {
            roles.put(failures.get(0), Role.FAILURES);
            roles.put(suspensions.get(0), Role.SUSPENSIONS);
        }
    }

    private void findByHeader(Role role) {
        if (isTaken(role) || (role.givesTime() && (isTaken(Role.START) || hasChosenTime(role)))) {
            return;
        }
        List<Integer> found = free(i -> named(i, role) && (!role.isNumeric() || !mostly(i, Dates::isDate)));
        if (found.size() > 1 || role == Role.STRESS) {
            List<Integer> fitting = found.stream()
                    .filter(i -> role.isNumeric()
                            ? mostly(i, RawRow::isNumber)
                            : role != Role.STATUS || isStatus(i) || isFlag(i))
                    .toList();
            found = fitting.isEmpty() && role != Role.STRESS ? found : fitting;
        }
        List<Integer> exact = found.stream()
                .filter(i -> Words.fold(headers.get(i)).equals(role.id()))
                .toList();
        List<Integer> best = exact.isEmpty() ? found : exact;
        if (best.size() == 1) {
            roles.put(best.get(0), role);
        } else if (best.size() > 1
                && (role.givesTime() || role == Role.STATUS || role == Role.COUNT || role == Role.ENTRY)) {
            ask("ask.which_column", role.label(), names(best));
        }
    }

    /** "Failures" beside a time is a count, unless it could be a flag; alone, it is the list of times. */
    private void findCounts() {
        List<Integer> found = free(i -> named(i, Role.FAILURES) && mostly(i, RawRow::isNumber));
        if (found.size() == 1 && hasTime() && !isTaken(Role.COUNT) && (!isFlag(found.get(0)) || isTaken(Role.UPPER))) {
            roles.put(found.get(0), Role.COUNT);
        }
    }

    private void findStatus() {
        if (isTaken(Role.STATUS) || isTaken(Role.FAILURES)) {
            return;
        }
        List<Integer> words = free(this::isStatus);
        List<Integer> flags = free(i -> isFlag(i)
                && (hasTime() || headers.size() > 1)
                && !(isTaken(Role.UPPER) && choices.failed().isEmpty()));
        List<Integer> holding = choices.failed()
                .map(value ->
                        free(i -> isCodes(i) && values.get(i).stream().anyMatch(cell -> Column.means(cell, value))))
                .orElse(List.of());
        List<Integer> found = !holding.isEmpty() ? holding : !words.isEmpty() ? words : flags;
        if (found.size() == 1) {
            take(found.get(0), Role.STATUS);
        } else if (found.size() > 1) {
            ask("ask.which_column", Role.STATUS.label(), names(found));
        } else if (choices.failed().isPresent()) {
            ask("ask.no_status_column", choices.failed().get());
        }
    }

    private void findTime() {
        if (hasTime() || isTaken(Role.START) || isTaken(Role.FAILURES)) {
            return;
        }
        List<Integer> numbers = free(i -> mostly(i, RawRow::isNumber)
                || (headers.size() == 1 && values.get(i).stream().anyMatch(RawRow::isNumber)));
        List<Integer> found = numbers.size() > 1
                ? numbers.stream().filter(i -> !isRowNumber(i)).toList()
                : numbers;
        if (found.size() == 1) {
            take(found.get(0), Role.TIME);
        } else if (found.isEmpty()) {
            ask("ask.no_time_column");
        } else {
            ask("ask.which_column", Role.TIME.label(), names(found));
        }
    }

    private void take(int column, Role role) {
        roles.put(column, role);
        if (headers.size() > 1) {
            remarks.add(Text.of("remark.taken_as", names(List.of(column)), role.label()));
        }
    }

    private void ask(String key, Object... arguments) {
        questions.add(InputException.of(key, arguments).forOption("column"));
    }

    private boolean isTaken(Role role) {
        return roles.values().stream().anyMatch(role::excludes);
    }

    private boolean hasTime() {
        return roles.values().stream().anyMatch(Role::givesTime);
    }

    /** Once the user has named the times, a header adds only the other limit of a pair. */
    private boolean hasChosenTime(Role role) {
        return choices.columns().stream()
                .map(ImportChoices.Assignment::role)
                .anyMatch(given -> given == Role.TIME || (given.givesTime() && role == Role.TIME));
    }

    private boolean named(int column, Role role) {
        return HeaderWords.role(headers.get(column)).equals(Optional.of(role));
    }

    private boolean isStatus(int column) {
        return mostly(column, cell -> Status.named(cell).isPresent()) && isCodes(column) && !isLettering(column);
    }

    /** Labels A, B, C, D … hold letters that are also statuses. */
    private boolean isLettering(int column) {
        return values.get(column).stream()
                        .anyMatch(
                                cell -> cell.length() == 1 && Status.named(cell).isEmpty())
                || values.get(column).stream().allMatch(cell -> cell.matches("[CDILcdil]"));
    }

    private boolean isFlag(int column) {
        return !values.get(column).isEmpty()
                && values.get(column).stream()
                        .allMatch(cell -> Status.flag(cell).isPresent());
    }

    private boolean isCodes(int column) {
        List<String> all = values.get(column);
        return !all.isEmpty()
                && all.stream().allMatch(cell -> !RawRow.isNumber(cell) || cell.matches("-?[0-2]([.,]0+)?"));
    }

    private boolean isRowNumber(int column) {
        List<String> all = values.get(column);
        return all.size() > 2
                && all.get(0).matches("[01]")
                && IntStream.range(0, all.size())
                        .allMatch(i -> all.get(i).equals(String.valueOf(i + Integer.parseInt(all.get(0)))));
    }

    private boolean mostly(int column, Predicate<String> test) {
        return 2 * values.get(column).stream().filter(test).count()
                > values.get(column).size();
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, headers.size())
                .filter(i -> !roles.containsKey(i) && test.test(i))
                .boxed()
                .toList();
    }

    private Text names(List<Integer> columns) {
        Stream<Text> shown = columns.stream()
                .limit(12)
                .map(i -> headers.get(i).isEmpty()
                        ? Text.of("column.numbered", i + 1)
                        : Text.of("quoted", Words.excerpt(headers.get(i))));
        return Text.join(
                ", ", (columns.size() > 12 ? Stream.concat(shown, Stream.of(Text.literal("…"))) : shown).toList());
    }
}
