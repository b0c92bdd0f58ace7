package org.fiable.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fiable.data.cell.Words;
import org.fiable.text.Text;

/** What happened to the units of a row. A table keeps it as a letter. */
public enum Status {
    FAILED(
            "F",
            "f, fail, fails, failed, failure, failures, exact, event, dead, died, death, broken, broke, ko, nok, hs, "
                    + "complete, uncensored, not censored, observed, d, defaillance, defaillant, defaillante, panne, en panne, "
                    + "casse, cassee, rupture, rompu, echec, mort, deces, non censure, non censuree, hors service"),
    SUSPENDED(
            "S",
            "s, c, susp, suspend, suspended, suspension, suspensions, cens, censor, censored, right, right censored, rc, "
                    + "running, working, operating, alive, survived, survivor, surviving, ok, in service, still running, still working, "
                    + "not failed, unfailed, no failure, runout, run out, withdrawn, censure, censuree, suspendu, suspendue, droite, "
                    + "censure a droite, en service, en marche, en fonctionnement, fonctionne, survivant, vivant, non defaillant"),
    /** Failed before the row's time. */
    LEFT("L", "l, left, left censored, lc, gauche, censure a gauche"),
    /** Failed between the row's two limits. */
    INTERVAL("I", "i, interval, interval censored, ic, intervalle, censure par intervalle");

    private static final Set<String> YES = Words.set("1, 1 0, 1 00, yes, y, true, t, oui, o, vrai, v");
    private static final Set<String> NO = Words.set("0, 0 0, 0 00, no, n, false, non, faux");
    private static final Set<String> YES_FAILED = Words.set(
            "event, status, failed, failure, fail, evenement, statut, defaillant, defaillance, panne, en panne");
    private static final Set<String> YES_SUSPENDED =
            Words.set("censored, suspended, suspension, right censored, suspendu, suspendue, censuree");

    private final String letter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> words;

    Status(String letter, String words) {
        this.letter = letter;
        this.words = Words.set(words);
    }

    public String letter() {
        return letter;
    }

    public Text label() {
        return Text.named("status", this);
    }

    /** The status that a word names. */
    public static Optional<Status> named(String text) {
        String word = Words.fold(text);
        return Arrays.stream(values())
                .filter(status -> status.words.contains(word))
                .findFirst();
    }

    /** The status that a table's cell holds. */
    public static Optional<Status> ofLetter(String cell) {
        return Optional.ofNullable(
                switch (cell) {
                    case "F" -> FAILED;
                    case "S" -> SUSPENDED;
                    case "L" -> LEFT;
                    case "I" -> INTERVAL;
                    default -> null;
                });
    }

    /** The truth of a 0/1 or yes/no cell. */
    public static Optional<Boolean> flag(String text) {
        String word = text.startsWith("-") || text.startsWith(".") ? "" : Words.fold(text);
        return YES.contains(word) ? Optional.of(true) : NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    /** What 1 means under a header; empty where tools disagree. */
    public static Optional<Status> meaningOfYes(String header) {
        String word = Words.fold(header).replaceFirst("^(is|has) ", "").replaceFirst(" (y n|yes no|0 1|1 0|flag)$", "");
        Matcher stated = Pattern.compile("\\b([01]) ?[=:] ?([\\p{L} -]+)").matcher(header);
        if (stated.find()) {
            return named(stated.group(2)).map(status -> stated.group(1).equals("1") ? status : status.opposite());
        }
        boolean suspended =
                YES_SUSPENDED.contains(word) || header.toLowerCase(Locale.ROOT).startsWith("censuré");
        return suspended ? Optional.of(SUSPENDED) : YES_FAILED.contains(word) ? Optional.of(FAILED) : Optional.empty();
    }

    /** A word, or a flag as its header explains it. */
    public static Optional<Status> read(String text, String header) {
        return named(text)
                .or(() -> flag(text)
                        .flatMap(yes -> meaningOfYes(header).map(status -> yes ? status : status.opposite())));
    }

    private Status opposite() {
        return this == FAILED ? SUSPENDED : FAILED;
    }
}
