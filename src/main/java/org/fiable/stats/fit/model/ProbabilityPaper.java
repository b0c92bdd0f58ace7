package org.fiable.stats.fit.model;

import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.law.Family;
import org.fiable.stats.numeric.Line;

/**
 * Axes on which a family's laws are straight lines. Gamma paper is drawn for one shape, and three-parameter Weibull
 * paper for one threshold.
 *
 * <p>Source: Meeker and Escobar 1998, chapter 6.
 *
 * @param origin the time from which the horizontal axis counts
 * @param height the vertical place of a cumulative hazard
 * @param hazardAt the inverse of {@code height}
 */
public record ProbabilityPaper(
        boolean logTime, double origin, DoubleUnaryOperator height, DoubleUnaryOperator hazardAt) {
    public static final ProbabilityPaper EXPONENTIAL = new ProbabilityPaper(false, 0, hazard -> hazard, place -> place);

    public static ProbabilityPaper of(Family family) {
        return new ProbabilityPaper(
                family.isLogarithmic(), 0, family.standard()::atHazard, family.standard()::cumulativeHazard);
    }

    public double across(double time) {
        return logTime ? Math.log(time - origin) : time - origin;
    }

    public double up(double fraction) {
        return height.applyAsDouble(-Math.log1p(-fraction));
    }

    public double fractionAt(double place) {
        return -Math.expm1(-hazardAt.applyAsDouble(place));
    }

    /** The least-squares line of height on time through the points. */
    public Line line(PlotPoints points) {
        return Line.fit(points.times(this::across), points.fractions(this::up), points.weights());
    }
}
