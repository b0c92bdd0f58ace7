package org.fiable.ui.view.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.fiable.text.Language;
import org.fiable.ui.model.Manual;
import org.fiable.ui.view.Widgets;

/** A page of the manual, drawn with the window's own controls. */
final class PageView extends VBox {
    private static final double WIDEST_PICTURE = 680;

    private final Consumer<String> follow;

    private final Language language;

    PageView(String name, Language language, Consumer<String> follow) {
        super(10);
        this.language = language;
        this.follow = follow;
        getStyleClass().add("page");
        Manual.children(Manual.page(name)).forEach(block -> getChildren().add(block(block)));
    }

    /** How far down the heading with this anchor is; 0 if there is none. */
    double top(String anchor) {
        return getChildren().stream()
                .filter(child -> ("heading-" + anchor).equals(child.getId()))
                .mapToDouble(child -> child.getLayoutY())
                .findFirst()
                .orElse(0);
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            String words = Manual.words(heading);
            return Widgets.named(
                    "heading-" + Manual.anchor(words), Widgets.paragraph(words, "heading-" + heading.getLevel()));
        }
        if (block instanceof FencedCodeBlock code) {
            String text = code.getLiteral().stripTrailing();
            Label label = Widgets.paragraph(text, "code-block");
            label.setMaxWidth(Double.MAX_VALUE);
            label.setContextMenu(new ContextMenu(Widgets.item(language.say("menu.copy"), () -> Widgets.copy(text))));
            return label;
        }
        if (block instanceof ListBlock) {
            return list(block);
        }
        if (block instanceof TableBlock) {
            return table(block);
        }
        return block.getFirstChild() instanceof Image image ? picture(image) : flow(block);
    }

    private Region list(Node list) {
        var items = new VBox(4);
        for (Node item : Manual.children(list)) {
            Label mark = Widgets.label(
                    list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
            mark.setMinWidth(20);
            var content =
                    new VBox(4, Manual.children(item).stream().map(this::block).toArray(Region[]::new));
            items.getChildren().add(new HBox(mark, Widgets.grown(content)));
        }
        return items;
    }

    /** A column's share of the width follows its longest cell, within limits. */
    private Region table(Node table) {
        var grid = new GridPane();
        Map<Integer, Double> shares = new TreeMap<>();
        for (Node row : Manual.children(table).stream()
                .flatMap(part -> Manual.children(part).stream())
                .toList()) {
            List<Node> cells = Manual.children(row);
            int line = grid.getRowCount();
            for (int column = 0; column < cells.size(); column++) {
                TextFlow text = flow(cells.get(column));
                text.setTextAlignment(
                        ((TableCell) cells.get(column)).getAlignment() == TableCell.Alignment.RIGHT
                                ? TextAlignment.RIGHT
                                : TextAlignment.LEFT);
                grid.add(
                        Widgets.styled(text, "page-cell", row.getParent() instanceof TableHead ? "strong" : "plain"),
                        column,
                        line);
                shares.merge(
                        column, 8 + Math.pow(Manual.words(cells.get(column)).length(), 0.75), Math::max);
            }
        }
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.values().forEach(share -> {
            var column = new ColumnConstraints();
            column.setPercentWidth(100 * share / total);
            grid.getColumnConstraints().add(column);
        });
        return grid;
    }

    private Region picture(Image image) {
        try (InputStream in = Manual.open(image.getDestination())) {
            var view = new ImageView(new javafx.scene.image.Image(in));
            view.setPreserveRatio(true);
            view.setFitWidth(Math.min(WIDEST_PICTURE, view.getImage().getWidth()));
            view.setAccessibleText(Manual.words(image.getFirstChild()));
            return new HBox(Widgets.styled(new StackPane(view), "picture"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TextFlow flow(Node parent) {
        var flow = new TextFlow();
        Manual.children(parent).forEach(child -> inline(child, "plain", flow));
        return flow;
    }

    private void inline(Node node, String style, TextFlow flow) {
        if (node instanceof Link link
                && (link.getDestination().startsWith("#")
                        || Manual.pages(language).stream().anyMatch(link.getDestination()::startsWith))) {
            var control = new Hyperlink(
                    Manual.children(node).stream().map(Manual::words).collect(Collectors.joining(" ")));
            control.setOnAction(event -> follow.accept(link.getDestination()));
            flow.getChildren().add(control);
        } else if (node instanceof Text text) {
            flow.getChildren().add(run(text.getLiteral(), style));
        } else if (node instanceof Code code) {
            flow.getChildren().add(run(code.getLiteral(), "code"));
        } else if (node instanceof SoftLineBreak) {
            flow.getChildren().add(run(" ", style));
        } else {
            String inner = node instanceof StrongEmphasis || node instanceof Emphasis ? "strong" : style;
            Manual.children(node).forEach(child -> inline(child, inner, flow));
        }
    }

    private static javafx.scene.text.Text run(String words, String style) {
        return Widgets.styled(new javafx.scene.text.Text(words), "run", style);
    }
}
