package org.fiable.data.reading;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The meaning of each label of the status column or, without one, of the mode column.
 *
 * @param stated by label; the empty one is a blank cell
 * @param others of every label that is not stated
 */
public record Meanings(Map<String, Meaning> stated, Optional<Meaning> others) {
    public static final Meanings NONE = new Meanings(Map.of(), Optional.empty());

    /** F, S, L and I. */
    public static final Meanings LETTERS = new Meanings(
            Arrays.stream(Meaning.values())
                    .filter(meaning -> !meaning.letter().isEmpty())
                    .collect(Collectors.toMap(Meaning::letter, meaning -> meaning)),
            Optional.empty());

    public Meanings {
        stated = Collections.unmodifiableMap(new TreeMap<>(stated));
    }

    /** The meaning stated for each of these labels, under one of its spellings. */
    public List<Optional<Meaning>> statedFor(List<Labels.Label> labels) {
        Map<String, Meaning> loose = new HashMap<>();
        stated.forEach((label, meaning) -> loose.put(Labels.key(label), meaning));
        return labels.stream()
                .map(label -> Optional.ofNullable(stated.get(label.name()))
                        .or(() -> Optional.ofNullable(loose.get(Labels.key(label.name()))))
                        .or(() -> label.spellings().stream()
                                .map(Labels::key)
                                .map(loose::get)
                                .filter(Objects::nonNull)
                                .findFirst()))
                .toList();
    }

    /** The meaning of each of these labels, if it has one. A blank is never a failure unless it is said to be. */
    public List<Optional<Meaning>> of(List<Labels.Label> labels) {
        List<Optional<Meaning>> own = statedFor(labels);
        return IntStream.range(0, labels.size())
                .mapToObj(i -> own.get(i)
                        .or(() -> others.filter(meaning -> !labels.get(i).name().isEmpty() || !meaning.isFailure())))
                .toList();
    }

    public Meanings with(Map<String, Meaning> more) {
        Map<String, Meaning> all = new HashMap<>(stated);
        all.putAll(more);
        return new Meanings(all, others);
    }

    /** These meanings, with one for every spelling of a label. */
    public Meanings with(Labels.Label label, Meaning meaning) {
        Map<String, Meaning> spelled = new HashMap<>(Map.of(label.name(), meaning));
        label.spellings().stream()
                .filter(text -> Labels.key(text).equals(Labels.key(label.name())))
                .forEach(text -> spelled.put(text, meaning));
        return with(spelled);
    }
}
