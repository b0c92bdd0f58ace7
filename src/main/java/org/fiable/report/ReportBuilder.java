package org.fiable.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fiable.text.Text;

/** Collects a report's parts in any order, and gives none back. Sections come out in the order in which they were first named. */
public final class ReportBuilder {
    private final String analysis;
    private final List<Report.Fact> facts = new ArrayList<>();
    private final Set<Enum<?>> choices = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Text> conclusion = new ArrayList<>();
    private final Map<Section.Heading, List<Block>> sections = new LinkedHashMap<>();
    private final Set<Section.Heading> offered = new HashSet<>();
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Map<Value.Field, Double>> details = new HashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    /** Each with the sections that it is known to serve. */
    private final Map<Text, Set<Section.Heading>> methods = new LinkedHashMap<>();

    private final Map<String, Value> borrowed = new HashMap<>();

    private Optional<Supplier<List<Block>>> working = Optional.empty();

    public ReportBuilder(String analysis, List<Section.Heading> order) {
        this.analysis = analysis;
        order.forEach(heading -> sections.put(heading, new ArrayList<>()));
    }

    public void fact(Text label, Object value) {
        facts.add(new Report.Fact(label, Text.from(value)));
    }

    public void conclude(Text sentence) {
        conclusion.add(sentence);
    }

    public void add(Section.Heading heading, Block block) {
        sections.computeIfAbsent(heading, unused -> new ArrayList<>()).add(block);
    }

    /** Keeps a section that may stay empty until its controls are used. */
    public void offer(Section.Heading heading) {
        offered.add(heading);
    }

    /** Adds a table and publishes its keyed values, unless it has no rows. */
    public void add(Section.Heading heading, ValueTable table) {
        table.values().forEach(this::value);
        table.values().values().stream()
                .flatMap(value -> value.method().stream())
                .map(used -> Text.of("method." + used.id()))
                .filter(methods::containsKey)
                .forEach(sentence -> method(sentence, heading));
        if (!table.isEmpty()) {
            add(heading, table.toTable());
        }
    }

    /** Publishes a value, unless nothing in it is defined. */
    public void value(String key, Value own) {
        Value value = own.method().isEmpty() && borrowed.containsKey(key)
                ? borrowed.get(key).with(Value.Field.VALUE, own.value())
                : own;
        if (own.isDefined()) {
            values.put(
                    key,
                    details.getOrDefault(key, Map.of()).entrySet().stream()
                            .reduce(value, (sum, more) -> sum.with(more.getKey(), more.getValue()), (a, b) -> b));
        }
    }

    /** Limits that a value will be published with if it has none, under their own method's name. No table shows them. */
    public void borrow(String key, Value limits) {
        borrowed.put(key, limits);
    }

    /** Fields that a value will be published with, but that its table leaves out. */
    public void detail(String key, Map<Value.Field, Double> fields) {
        details.put(key, fields);
    }

    public void choice(Enum<?> choice) {
        choices.add(choice);
    }

    public void finding(Finding finding) {
        findings.add(finding);
    }

    /** Takes in the values and methods of a group's part, with its keys as {@code NAME/key}. */
    public void include(String name, ReportBuilder part) {
        part.values.forEach((key, value) -> values.put(name + "/" + key, value));
        part.methods.forEach((sentence, served) -> method(sentence, served.toArray(Section.Heading[]::new)));
    }

    /** Takes the charts of a group's part into one section, titled with the group's name. */
    public void includeCharts(Section.Heading heading, String name, ReportBuilder part) {
        for (Block block : part.sections.values().stream().flatMap(List::stream).toList()) {
            if (block instanceof Chart chart) {
                int number = sections.getOrDefault(heading, List.of()).size() + 1;
                add(
                        heading,
                        new Chart(
                                chart.id() + "-" + number,
                                Text.of("fault.in", name, chart.title()),
                                reach -> chart.plot(reach)));
            }
        }
    }

    public void working(Supplier<List<Block>> blocks) {
        working = Optional.of(new Lazy<>(blocks));
    }

    public void note(Note note) {
        notes.add(note);
    }

    /** A method that is tied to no section is taken to serve the main results. */
    public void method(Text sentence, Section.Heading... served) {
        methods.computeIfAbsent(sentence, unused -> new HashSet<>()).addAll(List.of(served));
    }

    public Report build(Text title, Text counts) {
        List<Section> filled = sections.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty() || offered.contains(entry.getKey()))
                .map(entry -> new Section(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
        List<Note> gravestFirst =
                notes.stream().sorted(Comparator.comparing(Note::level)).toList();
        return new Report(
                analysis,
                title,
                counts,
                List.copyOf(facts),
                Set.copyOf(choices),
                List.copyOf(findings),
                List.copyOf(conclusion),
                filled,
                Collections.unmodifiableMap(new LinkedHashMap<>(values)),
                gravestFirst,
                methods.entrySet().stream()
                        .map(method -> new Report.Method(
                                method.getKey(),
                                method.getValue().stream().allMatch(Section.Heading::folded)
                                        ? Set.copyOf(method.getValue())
                                        : Set.of()))
                        .toList(),
                working);
    }
}
