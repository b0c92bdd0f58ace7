package org.fiable.stats.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.system.DecisionDiagram.Chance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecisionDiagramTest {
    private static Structure random(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return new Structure.Part("c" + random.nextInt(8));
        }
        List<Structure> members = Stream.generate(() -> random(random, depth - 1))
                .limit(2 + random.nextInt(3))
                .toList();
        return Structure.Group.of(
                Structure.Kind.values()[random.nextInt(3)], 1 + random.nextInt(members.size()), members);
    }

    private static boolean works(Structure structure, Predicate<String> working) {
        return structure instanceof Structure.Group group
                ? group.members().stream()
                                .filter(member -> works(member, working))
                                .count()
                        >= group.needed()
                : working.test(((Structure.Part) structure).name());
    }

    private static double enumerated(Structure structure, List<String> names, double[] chances) {
        return IntStream.range(0, 1 << names.size())
                .filter(state -> works(structure, name -> (state >> names.indexOf(name) & 1) == 1))
                .mapToDouble(state -> IntStream.range(0, names.size())
                        .mapToDouble(i -> (state >> i & 1) == 1 ? chances[i] : 1 - chances[i])
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }

    @Property(seed = "1")
    void reliabilityAndImportanceMatchEnumeration(@ForAll long seed) {
        var random = new Random(seed);
        Structure structure = random(random, 3);
        DecisionDiagram diagram = DecisionDiagram.of(structure);
        double[] chances = random.doubles(diagram.names().size()).toArray();
        Chance[] given = Arrays.stream(chances)
                .mapToObj(chance -> new Chance(chance, 1 - chance))
                .toArray(Chance[]::new);
        assertThat(diagram.chance(given).works())
                .isCloseTo(enumerated(structure, diagram.names(), chances), within(1e-12));
        int one = random.nextInt(chances.length);
        chances[one] = 1;
        double working = enumerated(structure, diagram.names(), chances);
        chances[one] = 0;
        assertThat(diagram.importance(given)[one])
                .isCloseTo(working - enumerated(structure, diagram.names(), chances), within(1e-12));
    }

    @Property(seed = "2")
    void minimalSetsMatchEnumeration(@ForAll long seed, @ForAll boolean paths) {
        Structure structure = random(new Random(seed), 3);
        List<String> names = structure.names();
        IntPredicate enough =
                set -> works(structure, name -> ((set >> names.indexOf(name) & 1) == 1) == paths) == paths;
        List<Integer> expected = IntStream.range(0, 1 << names.size())
                .filter(set -> enough.test(set)
                        && IntStream.range(0, names.size())
                                .noneMatch(i -> (set >> i & 1) == 1 && enough.test(set ^ 1 << i)))
                .boxed()
                .toList();
        MinimalSets found = paths
                ? DecisionDiagram.of(structure).pathSets()
                : DecisionDiagram.of(structure).cutSets();
        assertThat(found.count()).isEqualTo(expected.size());
        assertThat(found.smallest(1000).stream()
                        .map(set -> set.stream()
                                .mapToInt(name -> 1 << names.indexOf(name))
                                .sum()))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** k of n like exponential components last Σ1/i, for i from k to n. */
    @Test
    void twoHundredComponentsAreExact() {
        DecisionDiagram diagram = DecisionDiagram.of(Structure.Group.of(
                Structure.Kind.KOFN,
                100,
                IntStream.range(0, 200)
                        .<Structure>mapToObj(i -> new Structure.Part("c" + i))
                        .toList()));
        assertThat(SystemLife.of(diagram, name -> new Component.Ageing(LocationScaleLaw.exponential(1)))
                        .mean())
                .isCloseTo(
                        IntStream.rangeClosed(100, 200)
                                .mapToDouble(i -> 1.0 / i)
                                .sum(),
                        within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.fiable.stats.law.LawContractTest#laws")
    void aSystemOfOneComponentIsItsLaw(Law law) {
        SystemLife life = SystemLife.of(DecisionDiagram.of(new Structure.Part("a")), name -> new Component.Ageing(law));
        double median = law.quantile(0.5);
        assertThat(life.mean()).isCloseTo(law.mean(), withinPercentage(1e-5));
        assertThat(life.quantile(0.5)).isCloseTo(median, withinPercentage(1e-5));
        assertThat(life.hazard(median)).isCloseTo(law.hazard(median), withinPercentage(1e-5));
        assertThat(life.meanResidualLife(median)).isCloseTo(law.meanResidualLife(median), withinPercentage(1e-4));
    }
}
