package org.fiable.ui.view.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.fiable.report.Section;

/** A control that stands above the report in place of one of its sections, and hides itself when there is none. */
public interface SectionEditor {
    Section.Heading section();

    Node node();

    /** Its buttons as menu entries; none while it is hidden. */
    List<MenuItem> commands();
}
