package org.fiable.analysis.system;

import static org.fiable.report.Formula.term;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.system.Component;
import org.fiable.stats.system.Structure;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.Text;

/**
 * The working of a system's reliability, from its components up through its groups, and of its mean life where every
 * rate is constant. Components are numbered, since their names are the user's text.
 */
record SystemWorking(Workings workings, Structure structure, SystemResult result) {
    private static final int MOST_COMPONENTS = 40;
    private static final int MOST_EXPANDED = 10;

    void write() {
        if (result.order().size() > MOST_COMPONENTS) {
            return;
        }
        SystemLife system = result.system();
        if (!system.ages()) {
            reliability("system.reliability", Text.of("column.reliability"), Estimate.of(system.reliability(0)), 0);
        }
        for (EnteredNumber time : workings.writer().get(CommonOptions.AT)) {
            reliability(
                    "system.reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    result.estimates().reliability(time.value()),
                    time.value());
        }
        if (system.ages()) {
            mean();
        }
    }

    private Component component(String name) {
        return result.system()
                .components()
                .get(result.system().diagram().names().indexOf(name));
    }

    private String index(String name) {
        return "_{" + (result.order().indexOf(name) + 1) + "}";
    }

    private Text withNames(String key) {
        List<Text> names = result.order().stream()
                .map(name -> Text.literal((result.order().indexOf(name) + 1) + " = " + name))
                .toList();
        return Text.of("assumes.components", Text.of(key), Text.join(", ", names));
    }

    private void reliability(String key, Text title, Estimate estimate, double time) {
        Optional<String> shared = shared();
        workings.of(key, estimate, title, withNames(shared.isPresent() ? "assumes.pivot" : "assumes.blocks"), steps -> {
            Map<String, Formula> parts = new HashMap<>();
            for (String name : result.order()) {
                parts.put(name, own(steps, name, time));
            }
            steps.estimate(
                    "R",
                    shared.map(name -> pivot(name, Objects.requireNonNull(parts.get(name)), time))
                            .orElseGet(() -> block(steps, structure, parts, new AtomicInteger())));
        });
    }

    /** A component's reliability, worked out the first time that its law is met. */
    private Formula own(Workings.Steps steps, String name, double time) {
        Component component = component(name);
        String symbol = "R" + index(name);
        List<String> alike = result.order().stream()
                .filter(other -> component(other).equals(component))
                .toList();
        double works = component.at(time).works();
        if (component instanceof Component.Ageing ageing && alike.get(0).equals(name)) {
            Formula t = term("t", time);
            Formula formula = Formula.lookup(symbol, works, t);
            if (ageing.law() instanceof LocationScaleLaw law && law.family() == Family.WEIBULL) {
                formula = (law.shape() == 1
                                ? term("\\lambda" + index(name), 1 / law.scale())
                                        .times(t)
                                : t.over(term("\\eta" + index(name), law.scale()))
                                        .power(term("\\beta" + index(name), law.shape())))
                        .negative()
                        .exp();
            }
            steps.found(
                    alike.stream().map(other -> "R" + index(other)).collect(Collectors.joining(" = ")), formula, works);
        }
        return term(symbol, works);
    }

    /** The component that appears most often, if any appears twice. */
    private Optional<String> shared() {
        List<String> all = appearances(structure).toList();
        return result.order().stream()
                .filter(name -> Collections.frequency(all, name) > 1)
                .max(Comparator.comparingInt(name -> Collections.frequency(all, name)));
    }

    private static Stream<String> appearances(Structure structure) {
        return structure instanceof Structure.Group group
                ? group.members().stream().flatMap(SystemWorking::appearances)
                : structure.names().stream();
    }

    /** Shannon's decomposition on one component. */
    private Formula pivot(String name, Formula works, double time) {
        SystemLife system = result.system();
        IntFunction<Formula> given = state -> term(
                "R(x" + index(name) + " = " + state + ")",
                SystemLife.of(
                                system.diagram(),
                                other -> other.equals(name) ? new Component.Fixed(state) : component(other))
                        .reliability(time));
        return works.times(given.apply(1)).plus(works.complement().times(given.apply(0)));
    }

    /** The formula of a block, after a step for each group within it. */
    private Formula block(Workings.Steps steps, Structure block, Map<String, Formula> parts, AtomicInteger groups) {
        if (!(block instanceof Structure.Group group)) {
            return Objects.requireNonNull(parts.get(block.names().get(0)));
        }
        List<Formula> members = new ArrayList<>();
        for (Structure member : group.members()) {
            Formula formula = block(steps, member, parts, groups);
            members.add(
                    member instanceof Structure.Group
                            ? steps.let("G_{" + groups.incrementAndGet() + "}", formula)
                            : formula);
        }
        if (group.needed() == members.size()) {
            return members.stream().reduce(Formula::times).orElseThrow();
        }
        return group.needed() == 1
                ? members.stream()
                        .map(Formula::complement)
                        .reduce(Formula::times)
                        .orElseThrow()
                        .complement()
                : vote(group.needed(), members);
    }

    /** The chances that exactly j members work, summed from k up. For like members they are binomial. */
    private static Formula vote(int needed, List<Formula> members) {
        int size = members.size();
        Formula one = members.get(0);
        boolean alike = members.stream().allMatch(member -> member.value() == one.value());
        double[] exactly = new double[size + 1];
        exactly[0] = 1;
        for (Formula member : members) {
            for (int j = size; j >= 0; j--) {
                exactly[j] = exactly[j] * (1 - member.value()) + (j == 0 ? 0 : exactly[j - 1] * member.value());
            }
        }
        IntFunction<Formula> binomial = j -> j == size
                ? one.power(term(j))
                : term((double) LongStream.rangeClosed(1, j).reduce(1, (ways, i) -> ways * (size - j + i) / i))
                        .times(one.power(term(j)))
                        .times(
                                j == size - 1
                                        ? one.complement()
                                        : one.complement().power(term(size - j)));
        IntFunction<Formula> chance = j -> alike ? binomial.apply(j) : term("\\mathrm{P}(N = " + j + ")", exactly[j]);
        return size - needed < 4
                ? IntStream.rangeClosed(needed, size)
                        .mapToObj(chance)
                        .reduce(Formula::plus)
                        .orElseThrow()
                : Formula.sum(
                        "\\sum_{j \\geq " + needed + "} \\mathrm{P}(N = j)",
                        size - needed + 1,
                        i -> term(exactly[needed + i]));
    }

    private void mean() {
        double[] rates = result.order().stream()
                .mapToDouble(name -> component(name) instanceof Component.Ageing ageing
                                && ageing.law() instanceof LocationScaleLaw law
                                && law.family() == Family.WEIBULL
                                && law.shape() == 1
                        ? 1 / law.scale()
                        : Double.NaN)
                .toArray();
        Estimate mean = result.estimates().mean();
        boolean constant = Arrays.stream(rates).allMatch(rate -> rate > 0) && rates.length <= MOST_EXPANDED;
        workings.of(
                "system.mttf",
                mean,
                Text.of("row.mttf"),
                Text.of(constant ? "assumes.system_rates" : "assumes.system_mean"),
                steps -> {
                    if (constant) {
                        expanded(steps, rates);
                    } else {
                        steps.quoted("m", term("\\int_0^{\\infty} R(t)\\, dt", mean.value()));
                    }
                });
    }

    /** R(t) as a sum of exponentials, by inclusion and exclusion over the sets of components; then its integral. */
    private void expanded(Workings.Steps steps, double[] rates) {
        double[] weights = new double[1 << rates.length];
        Arrays.setAll(
                weights,
                set -> SystemLife.of(
                                result.system().diagram(),
                                name -> new Component.Fixed(
                                        (set >> result.order().indexOf(name)) & 1))
                        .reliability(0));
        for (int bit = 1; bit < weights.length; bit <<= 1) {
            for (int set = 0; set < weights.length; set++) {
                weights[set] -= (set & bit) == 0 ? 0 : weights[set ^ bit];
            }
        }
        Map<Double, Double> byRate = new TreeMap<>();
        for (int set = 1; set < weights.length; set++) {
            int members = set;
            byRate.merge(
                    IntStream.range(0, rates.length)
                            .filter(i -> ((members >> i) & 1) == 1)
                            .mapToObj(i -> new BigDecimal(rates[i], new MathContext(12)))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue(),
                    weights[set],
                    Double::sum);
        }
        List<Map.Entry<Double, Double>> terms = byRate.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .toList();
        if (terms.size() == 1 && weights[weights.length - 1] == 1) {
            Formula rate = steps.let("\\lambda", Formula.sum("\\sum \\lambda_i", rates.length, i -> term(rates[i])));
            steps.estimate("m", rate.inverse());
            return;
        }
        Formula t = Formula.variable("t", 0);
        BiFunction<String, BinaryOperator<Formula>, Formula> sum =
                (name, part) -> Formula.sum(name, terms.size(), k -> {
                    double weight = terms.get(k).getValue();
                    Formula size =
                            part.apply(term(Math.abs(weight)), term(terms.get(k).getKey()));
                    return weight < 0 ? size.negative() : size;
                });
        steps.general(
                "R(t)",
                sum.apply("\\sum a_k \\exp(-\\Lambda_k t)", (weight, rate) -> {
                    Formula decay = rate.times(t).negative().exp();
                    return weight.value() == 1 ? decay : weight.times(decay);
                }),
                1);
        steps.estimate("m", sum.apply("\\sum a_k/\\Lambda_k", Formula::over));
    }
}
