package org.fiable.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.data.source.ImportChoices;
import org.fiable.text.InputException;
import org.fiable.text.Text;
import picocli.CommandLine.ParseResult;

/** What was typed after a command. */
record Flags(ParseResult parsed) {
    String command() {
        return parsed.commandSpec().name();
    }

    /** The file, or whatever else follows the command; empty if nothing does. */
    String subject() {
        return parsed.matchedPositionalValue(0, "");
    }

    boolean has(String name) {
        return parsed.hasMatchedOption("--" + name);
    }

    List<String> all(String name) {
        return has(name) ? parsed.matchedOption("--" + name).stringValues() : List.of();
    }

    /** @throws InputException if the flag was given twice with different values */
    Optional<String> one(String name) {
        if (all(name).stream().distinct().count() > 1) {
            throw InputException.of("cli.twice", name);
        }
        return all(name).stream().findFirst();
    }

    Settings settings(Analysis analysis) {
        Map<String, String> typed = new HashMap<>();
        analysis.subject().ifPresent(option -> typed.put(option.name(), subject()));
        analysis.options().stream().filter(option -> has(option.name())).forEach(option -> {
            String text = text(option);
            if (text.isBlank()) {
                throw InputException.of("cli.flag", option.name(), Text.of("bad.missing"));
            }
            typed.put(option.name(), text);
        });
        return new Settings(typed);
    }

    private String text(Option<?> option) {
        if (option.form() instanceof Option.Toggle) {
            return "true";
        }
        if (option.form() instanceof Option.Lines
                || option.form() instanceof Option.Conditions
                || option.form() instanceof Option.Links) {
            return String.join("\n", all(option.name()));
        }
        return option.isList() || option.form() instanceof Option.Headers
                ? String.join(",", all(option.name()))
                : one(option.name()).orElse("");
    }

    ImportChoices importChoices() {
        return ImportChoices.of(name -> ImportChoices.REPEATABLE.contains(name)
                ? all(name)
                : name.equals("exact-labels") && has(name)
                        ? List.of("true")
                        : one(name).stream().toList());
    }
}
