package org.fiable.report;

import java.util.List;
import org.fiable.text.Text;

/** Plots and the tables that go beside them. */
public record Section(Heading heading, List<Block> blocks) {
    /**
     * Names a section.
     *
     * @param folded whether it is rare enough to start closed in the window
     * @param controls the options that the window offers inside it; it is shown for their sake even when empty
     */
    public record Heading(String id, Text title, boolean folded, List<String> controls) {
        public static Heading open(String id) {
            return new Heading(id, Text.of("section." + id), false, List.of());
        }

        public static Heading closed(String id, String... controls) {
            return new Heading(id, Text.of("section." + id), true, List.of(controls));
        }
    }

    public <T extends Block> List<T> blocks(Class<T> type) {
        return blocks.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
