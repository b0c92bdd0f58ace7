package org.fiable.stats.fit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fiable.Fixtures;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.limits.ConfidenceDistribution;
import org.fiable.stats.fit.limits.LawLimits;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.law.Quantity.Parameter;
import org.junit.jupiter.api.Test;

/** A law that gives only its parameters, its functions and a start. Values are from optim and uniroot in R. */
class LawDefinitionTest {
    private static final Fit.Found<Law> FIT = new BurrDefinition()
            .fit(Fixtures.sample(Fixtures.published("boeing_fleet")))
            .ifFound()
            .orElseThrow();

    @Test
    void itIsFitted() {
        assertThat(FIT.maximum().orElseThrow().values())
                .containsExactly(new double[] {1.076130456, 73.32064452, 3.6962582126}, within(1e-4));
        assertThat(FIT.logLikelihood()).isCloseTo(-1176.1754337014, within(1e-8));
    }

    @Test
    void itHasLimitsAndOneThatTheDataLeaveOpenIsInfinite() {
        LawLimits limits = LawLimits.profile(FIT.maximum().orElseThrow(), Confidence.USUAL);
        Interval shape = limits.of(Parameter.SHAPE).orElseThrow();
        Interval life = limits.of(new Quantity.Quantile(0.1)).orElseThrow();
        Interval tail = limits.of(BurrDefinition.TAIL).orElseThrow();
        assertThat(new double[] {life.lower(), life.upper(), shape.upper(), tail.lower()})
                .containsExactly(new double[] {6.3059632282, 12.4138351826, 1.32743788686, 1.4059420687}, within(1e-5));
        assertThat(shape.lower()).isCloseTo(0.87644400855, within(1e-5));
        assertThat(tail.upper()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void itsDrawsSpreadAsItsCovarianceSays() {
        Maximum<Law> maximum = FIT.maximum().orElseThrow();
        double shape = maximum.values()[0];
        double variance = ConfidenceDistribution.of(maximum).stream()
                .mapToDouble(law -> Math.pow(Math.log(law.parameter(Parameter.SHAPE) / shape), 2))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(maximum.covariance().getEntry(0, 0) / (shape * shape), withinPercentage(3));
    }
}
