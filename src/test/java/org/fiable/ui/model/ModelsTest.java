package org.fiable.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.RandomEdits;
import org.fiable.study.Sample;
import org.fiable.study.StudyFile;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Background background = new Background(work::add, Runnable::run);
    private final Workspace workspace = new Workspace();

    @TempDir
    Path folder;

    private void finishWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    private Results results() {
        workspace.add(Sample.BOEING_7907.sheet(Language.ENGLISH), true);
        return new Results(workspace, background, trouble -> {
            throw new AssertionError(trouble);
        });
    }

    private void type(String text) {
        workspace.editData("", data -> Edits.write(data, 0, 0, List.of(List.of(text))));
    }

    @Property(seed = "1", tries = 60)
    void undoAndRedoWalkThroughEveryState(@ForAll long seed) {
        var random = new Random(seed);
        var own = new Workspace();
        own.add(Sample.BOEING_TYPE1.sheet(Language.ENGLISH), true);
        List<Object> seen = new ArrayList<>(List.of(RandomEdits.content(own.data())));
        for (int i = 0; i < 15; i++) {
            Dataset before = own.data();
            own.editData("", data -> RandomEdits.any(data, random));
            if (!own.data().equals(before)) {
                seen.add(RandomEdits.content(own.data()));
            }
        }
        for (int i = seen.size() - 2; i >= 0; i--) {
            own.undo();
            assertThat(RandomEdits.content(own.data())).isEqualTo(seen.get(i));
        }
        assertThat(own.unsaved().get()).isFalse();
        for (Object state : seen.subList(1, seen.size())) {
            own.redo();
            assertThat(RandomEdits.content(own.data())).isEqualTo(state);
        }
    }

    @Test
    void theKeystrokesOfOneFieldAreUndoneTogether() {
        workspace.add(Sample.BOEING_7907.sheet(Language.ENGLISH), true);
        Stream.of("2", "25", "250").forEach(text -> workspace.set("at", Map.of("at", text)));
        workspace.undo();
        assertThat(workspace.state().settings().text("at")).isEqualTo("100");
    }

    @Test
    void cheapResultsComeFirstAndCanBeLeftAtThat() {
        Results results = results();
        work.remove().run();
        assertThat(results.phase().get()).isEqualTo(Results.Phase.SIMULATING);
        results.cancel();
        finishWork();
        assertThat(results.report()
                        .get()
                        .orElseThrow()
                        .values()
                        .get("weibull.test.ad")
                        .p())
                .isNaN();
        results.recompute();
        finishWork();
        assertThat(results.report()
                        .get()
                        .orElseThrow()
                        .values()
                        .get("weibull.test.ad")
                        .p())
                .isBetween(0.0, 1.0);
    }

    /** Each answer is worked out in full, and they arrive last first. The six times sum to 493, and the first is 194. */
    @ParameterizedTest
    @ValueSource(strings = {"200", "2O"})
    void aLateAnswerIsDropped(String earlier) {
        Deque<Runnable> answers = new ArrayDeque<>();
        workspace.add(Sample.BOEING_7907.sheet(Language.ENGLISH), true);
        var results = new Results(workspace, new Background(Runnable::run, answers::push), trouble -> {
            throw new AssertionError(trouble);
        });
        type(earlier);
        type("300");
        while (!answers.isEmpty()) {
            answers.pop().run();
        }
        assertThat(results.fault().get()).isEmpty();
        assertThat(results.report()
                        .get()
                        .orElseThrow()
                        .values()
                        .get("sample.total_time")
                        .value())
                .isEqualTo(599);
    }

    @Test
    void aFaultKeepsTheLastReportButMarksItOutdated() {
        Results results = results();
        finishWork();
        type("2O");
        finishWork();
        assertThat(results.fault().get().orElseThrow().row()).hasValue(0);
        assertThat(results.outdated().get()).isTrue();
        assertThat(results.report().get()).isPresent();
    }

    @Test
    void autosaveOffersWhatACrashLeftAndNothingAfterAnOrderlyExit() throws IOException {
        var autosave = new Autosave(folder, workspace, background, Language.ENGLISH);
        workspace.add(Sample.BOEING_7907.sheet(Language.ENGLISH), true);
        type("777");
        finishWork();
        assertThat(new Autosave(folder, new Workspace(), background, Language.ENGLISH).left())
                .as("its process is alive")
                .isEmpty();
        Path orphan = Files.copy(folder.toFile().listFiles()[0].toPath(), folder.resolve("99999999-1-x.fiable"));
        autosave.close();
        assertThat(folder.toFile().list()).containsExactly("99999999-1-x.fiable");
        assertThat(new Autosave(folder, new Workspace(), background, Language.ENGLISH).left())
                .containsExactly(orphan);
        assertThat(StudyFile.open(orphan).sheets().get(0).data().text(0, 0)).isEqualTo("777");
    }

    @Test
    void recentFilesAndLayoutAreRemembered() {
        var preferences = new Preferences(folder);
        preferences.put("width", 1111.0);
        Stream.of("a.csv", "é b.fiable", "a.csv").map(folder::resolve).forEach(preferences::used);
        assertThat(new Preferences(folder).recent())
                .containsExactly(folder.resolve("a.csv"), folder.resolve("é b.fiable"));
        assertThat(new Preferences(folder).number("width", 0)).isEqualTo(1111);
        assertThat(Preferences.usualFolder("Linux", Map.of("XDG_CONFIG_HOME", "x")::get, "home"))
                .isEqualTo(Path.of("x", "fiable"));
        assertThat(Preferences.usualFolder("Mac OS X", name -> null, "home"))
                .isEqualTo(Path.of("home", "Library", "Application Support", "Fiable"));
    }
}
