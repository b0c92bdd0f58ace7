package org.fiable.ui.controller;

import java.util.Map;
import java.util.Optional;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.analysis.system.SystemDesign;
import org.fiable.data.notation.Numeral;
import org.fiable.text.Numbers;
import org.fiable.ui.model.Workspace;

/** Turns what is typed, chosen or dragged into the options of the analysis in view. */
public final class OptionsController {
    /** A scale longer than this moves by whole numbers, and a shorter one by hundredths. */
    private static final double LONGEST_FINE_SCALE = 100;

    private final Workspace workspace;
    private final boolean decimalComma;

    OptionsController(Workspace workspace, Numbers numbers) {
        this.workspace = workspace;
        decimalComma = numbers.hasDecimalComma();
    }

    /** Sets an option, as one step to undo. */
    public void set(Option<?> option, String text) {
        workspace.set("", Map.of(option.name(), text));
    }

    public void choose(PlanChoice plan) {
        workspace.set("", plan.settings());
    }

    /**
     * Rewrites the diagram of a system.
     *
     * @param kind successive edits of one kind are undone together; empty for a step of its own
     */
    public void apply(String kind, SystemDesign.Edit edit) {
        workspace.set(kind, edit.settings());
    }

    /** Takes the text of a field after a keystroke. The keystrokes in one field are undone together. */
    public void type(Option<?> option, String text) {
        workspace.set(option.name(), Map.of(option.name(), stored(option, text)));
    }

    /** What a field should show instead of this text; nothing if the text already stands for the option's value. */
    public Optional<String> retyped(Option<?> option, String shown) {
        String text = workspace.state().settings().text(option.name());
        return stored(option, shown).equals(text)
                ? Optional.empty()
                : Optional.of(isCommaList(option) && !text.contains(";") ? text.replace(',', ';') : text);
    }

    /** Takes the position of a slider. One drag is undone as a whole. */
    public void slide(Option<?> option, Option.Scale scale, double position) {
        workspace.set(option.name(), Map.of(option.name(), Numbers.plain(notch(scale, position))));
    }

    /** Where the option's slider belongs; NaN if its text is no number. */
    public double position(Option<?> option) {
        Settings settings = workspace.state().settings();
        return Numeral.of(settings.has(option) ? settings.text(option.name()) : option.fallback())
                .value();
    }

    /** The nearest value at which a slider can rest. */
    public static double notch(Option.Scale scale, double position) {
        double perUnit = scale.most() - scale.least() > LONGEST_FINE_SCALE ? 1 : 100;
        return Math.floor(position * perUnit + 0.5) / perUnit;
    }

    /** Where the comma is decimal, "12,5" in a list is one number; a semicolon says so in any language. */
    private String stored(Option<?> option, String text) {
        return isCommaList(option) && text.strip().matches("[0-9]+,[0-9]+") ? text + ";" : text;
    }

    private boolean isCommaList(Option<?> option) {
        return option.isList() && decimalComma;
    }
}
