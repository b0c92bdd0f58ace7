package org.fiable.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;

/** A user's work: tables, each with its analyses. It never changes, so that undoing is going back to an earlier one. */
public record Study(List<Sheet> sheets, PageSetup setup) {
    public static final Study EMPTY = new Study(List.of(), PageSetup.USUAL);

    /** The id of a table or an analysis that is not yet in a study. */
    public static final int NO_ID = 0;

    /** A table and its analyses. Analyses that read no table share a sheet whose table has no columns. */
    public record Sheet(int id, Dataset data, List<Task> tasks) {
        public Sheet {
            tasks = List.copyOf(tasks);
        }

        public Sheet(Dataset data, List<Task> tasks) {
            this(NO_ID, data, tasks);
        }

        Sheet with(List<Task> others) {
            return new Sheet(id, data, others);
        }

        public String name() {
            return data.about().name();
        }

        public boolean hasTable() {
            return !data.columns().isEmpty();
        }
    }

    /** An analysis with its options, the user's notes, and the user's changes to its plots by their ids. */
    public record Task(
            int id, String name, Analysis analysis, Settings settings, String notes, Map<String, PlotEdit> plots) {
        public Task {
            Map<String, PlotEdit> changed = new TreeMap<>(plots);
            changed.values().removeIf(PlotEdit.NONE::equals);
            plots = Collections.unmodifiableMap(changed);
        }

        public Task(String name, Analysis analysis, Settings settings, String notes) {
            this(NO_ID, name, analysis, settings, notes, Map.of());
        }

        /** The names of the life analyses whose fits it uses. */
        public List<String> buildsOn() {
            return analysis.buildsOn(settings);
        }

        Task numbered(int other) {
            return new Task(other, name, analysis, settings, notes, plots);
        }

        public Task with(Settings other) {
            return new Task(id, name, analysis, other, notes, plots);
        }

        public Task with(String plot, PlotEdit edit) {
            Map<String, PlotEdit> all = new HashMap<>(plots);
            all.put(plot, edit);
            return new Task(id, name, analysis, settings, notes, all);
        }

        public PlotEdit edit(String plot) {
            return plots.getOrDefault(plot, PlotEdit.NONE);
        }

        public Task named(String other) {
            return new Task(id, other, analysis, settings, notes, plots);
        }

        public Task noted(String other) {
            return new Task(id, name, analysis, settings, other, plots);
        }
    }

    /** Where an analysis is in a study. */
    public record Place(int sheet, int task) {}

    public Study {
        sheets = List.copyOf(sheets);
    }

    public static Study of(Dataset data, Task task) {
        return EMPTY.withSheets(List.of(new Sheet(data, List.of(task))));
    }

    /** A study as it was saved, with ids for whatever had none. */
    static Study restored(List<Sheet> sheets, PageSetup setup) {
        return new Study(numbered(sheets), setup);
    }

    /** Where the analysis with this id is. */
    public Optional<Place> placeOf(int id) {
        return places().stream().filter(place -> task(place).id == id).findFirst();
    }

    /** The index of the sheet with this id, or −1. */
    public int sheetOf(int id) {
        return sheets.stream().map(Sheet::id).toList().indexOf(id);
    }

    public Sheet sheet(Place place) {
        return sheets.get(place.sheet);
    }

    public Task task(Place place) {
        return sheet(place).tasks.get(place.task);
    }

    public List<Place> places() {
        return IntStream.range(0, sheets.size())
                .boxed()
                .flatMap(sheet ->
                        IntStream.range(0, sheets.get(sheet).tasks.size()).mapToObj(task -> new Place(sheet, task)))
                .toList();
    }

    /** The files that its tables were read from. */
    public List<Path> sources() {
        return sheets.stream()
                .flatMap(sheet -> sheet.data.about().source().stream())
                .distinct()
                .toList();
    }

    /** The name that tells an analysis from the rest: "Pumps: Life". */
    public String nameOf(Place place) {
        return sheet(place).hasTable() && !sheet(place).name().isEmpty()
                ? sheet(place).name() + ": " + task(place).name
                : task(place).name;
    }

    /** Adds a sheet, renumbered if its name is taken. */
    public Study plus(Sheet sheet) {
        if (!sheet.hasTable()) {
            List<String> taken = places().stream().map(this::nameOf).toList();
            return withSheets(inserted(
                    sheets,
                    sheets.size(),
                    new Sheet(
                            sheet.data,
                            sheet.tasks.stream()
                                    .map(task -> task.named(unused(task.name, taken)))
                                    .toList())));
        }
        String name = unused(sheet.name(), sheets.stream().map(Sheet::name).toList());
        return withSheets(inserted(
                sheets,
                sheets.size(),
                new Sheet(sheet.data.with(sheet.data.about().named(name)), sheet.tasks)));
    }

    /** Adds an analysis at the end of a sheet, renumbered if its name is taken. */
    public Study plus(int sheet, Task task) {
        List<Task> tasks = sheets.get(sheet).tasks;
        return withTasks(
                sheet,
                inserted(
                        tasks,
                        tasks.size(),
                        task.numbered(NO_ID)
                                .named(unused(
                                        task.name,
                                        tasks.stream().map(Task::name).toList()))));
    }

    public Study with(int sheet, Dataset data) {
        return withSheets(inserted(
                removed(sheets, sheet), sheet, new Sheet(sheets.get(sheet).id, data, sheets.get(sheet).tasks)));
    }

    public Study with(Place place, Task task) {
        return withTasks(
                place.sheet,
                inserted(removed(sheet(place).tasks, place.task), place.task, task.numbered(task(place).id)));
    }

    public Study with(PageSetup other) {
        return new Study(sheets, other);
    }

    public Study without(int sheet) {
        return withSheets(removed(sheets, sheet));
    }

    /** A sheet goes with its last analysis. */
    public Study without(Place place) {
        return sheet(place).tasks.size() == 1
                ? without(place.sheet)
                : withTasks(place.sheet, removed(sheet(place).tasks, place.task));
    }

    public Job job(Place place, Effort effort) {
        return new Job(
                sheet(place).data,
                task(place).settings,
                effort,
                name -> FitLinks.resolve(this, name).map(other -> job(other, effort)));
    }

    public Report run(Place place, Effort effort) {
        Task task = task(place);
        return task.analysis
                .run(job(place, effort))
                .withCharts(chart -> task.plots.containsKey(chart.id())
                        ? task.edit(chart.id()).applyTo(chart)
                        : chart);
    }

    /** The name, or the name with the first number that makes it new. */
    public static String unused(String name, List<String> taken) {
        String unnumbered = name.replaceFirst(" [2-9]$", "");
        String stem = taken.contains(unnumbered) ? unnumbered : name;
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : stem + " " + n)
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    private Study withSheets(List<Sheet> others) {
        return new Study(FitLinks.carried(this, new Study(numbered(others), setup)), setup);
    }

    /** Gives the next free id to each table and analysis that has none, or has another's. */
    private static List<Sheet> numbered(List<Sheet> sheets) {
        var last = new AtomicInteger(sheets.stream()
                .flatMap(sheet ->
                        Stream.concat(Stream.of(sheet.id), sheet.tasks.stream().map(Task::id)))
                .reduce(NO_ID, Math::max));
        Set<Integer> taken = new HashSet<>(Set.of(NO_ID));
        IntUnaryOperator own = id -> taken.add(id) ? id : last.incrementAndGet();
        return sheets.stream()
                .map(sheet -> new Sheet(
                        own.applyAsInt(sheet.id),
                        sheet.data,
                        sheet.tasks.stream()
                                .map(task -> task.numbered(own.applyAsInt(task.id)))
                                .toList()))
                .toList();
    }

    private Study withTasks(int sheet, List<Task> tasks) {
        return withSheets(
                inserted(removed(sheets, sheet), sheet, sheets.get(sheet).with(tasks)));
    }

    private static <T> List<T> inserted(List<T> list, int index, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(index, item);
        return longer;
    }

    private static <T> List<T> removed(List<T> list, int index) {
        List<T> shorter = new ArrayList<>(list);
        shorter.remove(index);
        return shorter;
    }
}
