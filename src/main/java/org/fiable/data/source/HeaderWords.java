package org.fiable.data.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;

/** What headers say, in English and French. Patterns are matched against folded text. */
final class HeaderWords {
    private static final String UNITS =
            "h|hr|hrs|hours?|heures?|days?|jours?|weeks?|semaines?|months?|mois|years?|ans|annees|"
                    + "minutes?|mins|seconds?|secondes?|secs?|k?cycles?|km|kilometers|kilometres|miles|revolutions|tours";
    private static final Pattern UNIT =
            Pattern.compile("\\b((hundreds|thousands|millions|centaines|milliers) (of|de|d) )?(" + UNITS + ")\\b");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]\\s*([^()\\[\\]]{1,24}?)\\s*[)\\]]");

    private record Rule(Role role, Pattern pattern) {
        /** Any of these phrases, anywhere in the header. */
        static Rule within(Role role, String phrases) {
            return whole(role, "(.* )?(" + phrases + ")( .*)?");
        }

        static Rule whole(Role role, String phrases) {
            return new Rule(role, Pattern.compile(phrases));
        }
    }

    /** The first rule that matches gives the role. */
    private static final List<Rule> RULES = List.of(
            Rule.whole(
                    Role.IGNORE,
                    "(.* )?(comments?|commentaires?|notes?|remarks?|remarques?|description|source|rank|rang|row|index)"),
            Rule.within(
                    Role.INTERARRIVAL,
                    "inter ?arrivals?|inter ?failures?|between|tbf|gaps?|entre|since (last|previous)|inter ?arrivees?"),
            Rule.within(Role.ENTRY, "entry|entree|truncation|troncature|left truncated"),
            Rule.within(Role.STRESS, "stress|contrainte|temperature|temp|voltage|tension|degrees ?c|kv|volts?"),
            Rule.whole(
                    Role.STATUS,
                    "(f (or )?s|f (or )?c|delta|failed|failure|fail|defaillant|defaillance|panne|en panne|event|evenement|"
                            + "suspended|suspension|suspendue?|result|resultat|outcome|(is|has) (failed|suspended))( (y n|yes no|flag|indicator|type|[01] .*))?"),
            Rule.whole(
                    Role.FAILURES,
                    "failures|defaillances|pannes|(number|n|no|nb|nombre)( of| de)? (failed|failures|defaillances|pannes)"),
            Rule.whole(
                    Role.SUSPENSIONS,
                    "suspensions|censures|survivors|(number|n|no|nb|nombre)( of| de)? (suspended|suspensions|censored|censures)"),
            Rule.within(Role.LOWER, "lower|inferieure?|inf|last inspect(ed|ion)|left (end|limit|bound)"),
            Rule.within(Role.UPPER, "upper|superieure?|sup|right (end|limit|bound)"),
            Rule.whole(Role.LOWER, "from|left"),
            Rule.whole(Role.UPPER, "to|right"),
            Rule.whole(
                    Role.COUNT,
                    "counts?|n|nb|nombre|effectifs?|qty|quantity|quantite|freq|frequency|frequence|number in state|"
                            + "(number|no|nb|nombre) (of|de|d) (units|items|unites|pieces)|units? count"),
            Rule.whole(
                    Role.TIME,
                    "t|ttf|(.* )?(times?|temps|durees?|duration|lifetimes?|life|lives|ages?|survival|mileage|kilometrage|distance)( .*)?"),
            Rule.within(Role.STATUS, "status|statut|state|etat|cens|censor|censored|censoring|censure|censuree"),
            Rule.within(Role.MODE, "modes?|causes?"),
            Rule.within(Role.GROUP, "groups?|groupes?|batch|lot|treatment|traitement"),
            new Rule(Role.TIME, Pattern.compile(".*" + UNIT.pattern() + ".*")),
            Rule.whole(
                    Role.UNIT,
                    "(unit|unite|system|systeme|position|socket|machine|engine|moteur|aircraft|avion|vehicle|vehicule|"
                            + "equipment|equipement|asset|serial|poste)( (id|no|n|number|name))?|(n|no|numero) (de )?serie"));

    private static final Pattern START = Pattern.compile(
            "(.* )?(start|started|debut|install\\w*|in service|mise en service|commission\\w*|fitted|pose|from|entry)( .*)?");
    private static final Pattern END = Pattern.compile(
            "(.* )?(end|ended|fin|stop|stopped|fail\\w*|defaillance|panne|remov\\w*|depose|retrait|last|to|out)( .*)?");
    private static final Pattern SUSPENDED = Pattern.compile("(.* )?(susp\\w*|cens\\w*|surviv\\w*|running)( .*)?");
    private static final Pattern FAILED = Pattern.compile("(.* )?(fail\\w*|defaillan\\w*|pannes?)( .*)?");

    private HeaderWords() {}

    static Optional<Role> role(String header) {
        String folded = Words.fold(header);
        String withoutUnit = Words.fold(BRACKETED.matcher(header).replaceAll(""));
        Function<String, Optional<Role>> find = text -> RULES.stream()
                .filter(rule -> rule.pattern.matcher(text).matches())
                .map(Rule::role)
                .findFirst();
        return header.strip().matches("(?i)n[°º]")
                ? Optional.empty()
                : find.apply(withoutUnit).or(() -> find.apply(folded));
    }

    /** For a column of dates. */
    static Optional<Role> dateRole(String header) {
        String folded = Words.fold(header);
        return END.matcher(folded).matches()
                ? Optional.of(Role.END)
                : START.matcher(folded).matches() ? Optional.of(Role.START) : Optional.empty();
    }

    /** For a column of numbers that may be one of two lists side by side. */
    static Optional<Role> listRole(String header) {
        String folded = Words.fold(header);
        return SUSPENDED.matcher(folded).matches()
                ? Optional.of(Role.SUSPENSIONS)
                : FAILED.matcher(folded).matches() ? Optional.of(Role.FAILURES) : Optional.empty();
    }

    static boolean isUnit(String text) {
        return UNIT.matcher(Words.fold(text)).matches();
    }

    /** The unit of time that a header names, or nothing. */
    static String timeUnit(String header) {
        Matcher bracketed = BRACKETED.matcher(header);
        Matcher word = UNIT.matcher(Words.fold(header));
        String unit = bracketed.find() ? bracketed.group(1) : word.find() ? word.group() : "";
        return unit.matches("(?i)hrs?|hours?|heures?") ? "h" : unit;
    }
}
