package org.fiable.analysis.system;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fiable.analysis.Job;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Note;
import org.fiable.stats.law.Law;
import org.fiable.stats.system.Component;
import org.fiable.stats.system.DecisionDiagram;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The behaviour of each component, with fits fetched from the other analyses of the study. */
final class Components {
    private static final int MOST_DRAWS = 1_999;
    private static final int FEWEST_DRAWS = 199;
    private static final double WORK = 1e6;

    private final Map<String, ComponentText> texts;
    private final List<String> names;
    private final Map<ComponentText, ComponentFit> fits = new LinkedHashMap<>();

    Components(Job job, List<String> names) {
        this.names = names;
        texts = job.get(SystemAnalysis.COMPONENTS);
        List<String> missing =
                names.stream().filter(name -> !texts.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw InputException.of(
                            "system.undefined",
                            String.join(", ", missing.subList(0, Math.min(10, missing.size()))),
                            missing.get(0))
                    .forOption(SystemAnalysis.COMPONENTS.name());
        }
        for (String name : names) {
            if (texts.get(name) instanceof ComponentText.Fitted fitted && !fits.containsKey(fitted)) {
                fits.put(fitted, fetch(job, name, fitted));
            }
        }
        if (fits.values().stream()
                        .map(ComponentFit::unit)
                        .filter(unit -> !unit.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            throw InputException.of(
                            "system.mixed_units",
                            fits.values().stream()
                                    .map(ComponentFit::unit)
                                    .distinct()
                                    .collect(Collectors.joining(", ")))
                    .forOption(SystemAnalysis.COMPONENTS.name());
        }
    }

    private static ComponentFit fetch(Job job, String name, ComponentText.Fitted fitted) {
        try {
            return ComponentFit.of(
                    job.others()
                            .apply(fitted.analysis())
                            .orElseThrow(() -> InputException.of("system.no_such_fit", fitted.analysis())),
                    fitted.model());
        } catch (InputException e) {
            Text reason = e.row().isPresent()
                    ? Text.of(
                            "fault.in",
                            fitted.analysis(),
                            Text.of("fault.row", e.row().getAsInt() + 1, e.text()))
                    : e.text();
            throw InputException.of("system.in_component", name, reason).forOption(SystemAnalysis.COMPONENTS.name());
        }
    }

    /** The unit of time of the fits, if they have one. */
    String unit() {
        return fits.values().stream()
                .map(ComponentFit::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    Component best(String name) {
        return component(name, ComponentFit::law);
    }

    private Component component(String name, Function<ComponentFit, Law> law) {
        ComponentText text = Objects.requireNonNull(texts.get(name));
        return text instanceof ComponentText.Given given
                ? given.component()
                : new Component.Ageing(law.apply(Objects.requireNonNull(fits.get(text))));
    }

    void describe(ReportWriter writer) {
        List<String> unused =
                texts.keySet().stream().filter(name -> !names.contains(name)).toList();
        if (!unused.isEmpty()) {
            writer.warn("unused_components", String.join(", ", unused));
        }
        fits.forEach((text, fit) -> {
            String source = ((ComponentText.Fitted) text).analysis();
            writer.fact(Text.of("fact.fit"), Text.of("fault.in", source, fit.description()));
            fit.warnings()
                    .forEach(note ->
                            writer.note(Note.warning(note.code(), Text.of("note.in_groups", source, note.text()))));
        });
        boolean ages = names.stream().anyMatch(name -> best(name) instanceof Component.Ageing);
        if (ages && names.stream().anyMatch(name -> best(name) instanceof Component.Fixed)) {
            writer.tell("fixed_probability");
        }
    }

    /** Systems drawn from the fits' confidence distributions. Components that follow one fit share its draw. */
    List<SystemLife> draws(Job job, DecisionDiagram diagram) {
        int runs = fits.isEmpty()
                ? 0
                : (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / (diagram.size() + 20.0 * names.size())));
        return job.simulation(runs)
                .map(simulation -> {
                    Map<ComponentFit, List<Law>> sources = new LinkedHashMap<>();
                    fits.values().forEach(fit -> sources.put(fit, fit.draws().get()));
                    return simulation.repeat(random -> {
                        Map<ComponentFit, Law> drawn = new HashMap<>();
                        sources.forEach((fit, laws) -> drawn.put(fit, laws.get(random.nextInt(laws.size()))));
                        return Optional.of(SystemLife.of(
                                diagram, name -> component(name, fit -> drawn.getOrDefault(fit, fit.law()))));
                    });
                })
                .orElse(List.of());
    }
}
