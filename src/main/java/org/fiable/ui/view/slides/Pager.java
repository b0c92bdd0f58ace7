package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Rows one under another, over as many pages as they need. The pages are filled evenly. */
final class Pager extends Pane {
    /** Rows that start on a new page, under a head that is repeated on each. */
    record Run(List<Node> head, List<Node> rows) {}

    private final List<Run> runs;
    private final double gap;
    private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
    private int pages = 1;
    private int page;

    /** @param fromEnd whether to start at the last page */
    Pager(List<Run> runs, double gap, boolean fromEnd) {
        this.runs = runs;
        this.gap = gap;
        page = fromEnd ? Integer.MAX_VALUE : 0;
        for (Run run : runs) {
            getChildren().addAll(run.head);
            getChildren().addAll(run.rows);
        }
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** Such as "(2/3)"; empty if there is one page. */
    ReadOnlyStringProperty position() {
        return position.getReadOnlyProperty();
    }

    int page() {
        return page;
    }

    void open(int wanted) {
        page = wanted;
        requestLayout();
    }

    /** Moves by a page; false if there is none that way. */
    boolean turn(int step) {
        int wanted = Math.min(page, pages - 1) + step;
        if (wanted < 0 || wanted >= pages) {
            return false;
        }
        open(wanted);
        number();
        return true;
    }

    private void number() {
        position.set(pages > 1 ? "(" + (page + 1) + "/" + pages + ")" : "");
    }

    @Override
    protected void layoutChildren() {
        if (getHeight() <= 0) {
            return;
        }
        Map<Node, Double> heights = new HashMap<>();
        getChildren().forEach(row -> heights.put(row, Math.ceil(row.prefHeight(getWidth())) + gap));
        List<List<Node>> all =
                runs.stream().flatMap(run -> evenly(run, heights).stream()).toList();
        pages = all.size();
        page = Math.min(page, pages - 1);
        number();
        List<Node> shown = all.get(page);
        getChildren().forEach(row -> row.setVisible(shown.contains(row)));
        double top = 0;
        for (Node row : shown) {
            double height = heights.getOrDefault(row, gap);
            row.resizeRelocate(0, top, getWidth(), Math.min(height - gap, getHeight() - top));
            top += height;
        }
    }

    private List<List<Node>> evenly(Run run, Map<Node, Double> heights) {
        List<List<Node>> best = broken(run, heights, getHeight());
        for (double room = getHeight(); best.size() > 1 && room > getHeight() / 2; room -= 20) {
            List<List<Node>> tighter = broken(run, heights, room);
            if (tighter.size() > best.size()) {
                break;
            }
            best = tighter;
        }
        return best;
    }

    private List<List<Node>> broken(Run run, Map<Node, Double> heights, double room) {
        double head = run.head.stream()
                .mapToDouble(row -> heights.getOrDefault(row, gap))
                .sum();
        List<List<Node>> all = new ArrayList<>();
        List<Node> current = new ArrayList<>(run.head);
        double used = head;
        for (Node row : run.rows) {
            double height = heights.getOrDefault(row, gap);
            if (used + height - gap > room && current.size() > run.head.size()) {
                all.add(current);
                current = new ArrayList<>(run.head);
                used = head;
            }
            current.add(row);
            used += height;
        }
        all.add(current);
        return all;
    }
}
