package org.fiable.ui.model;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanBinding;
import org.fiable.data.Dataset;
import org.fiable.study.Study;

/** What a view may know of the open study. Changes go through a controller. */
public interface ReadOnlyWorkspace {
    Workspace.State state();

    Study study();

    Dataset data();

    /** Calls the listener now, and after every change. */
    void follow(Consumer<Workspace.State> listener);

    BooleanBinding is(Predicate<Workspace.State> test);

    BooleanBinding canUndo();

    BooleanBinding canRedo();
}
