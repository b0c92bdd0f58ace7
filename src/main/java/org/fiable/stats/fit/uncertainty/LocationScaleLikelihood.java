package org.fiable.stats.fit.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.ModelParameter;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeRow;

/**
 * One sample's likelihood under a location–scale family, written z = level + slope·(y − centre) about a centre among
 * the failures. Its contours stay nearly round however heavy the censoring, where those of location and spread bend.
 */
final class LocationScaleLikelihood implements Likelihood<Law> {
    private static final List<ModelParameter> PARAMETERS =
            List.of(new ModelParameter("level", Transform.IDENTITY), new ModelParameter("slope", Transform.LOG));

    private final LocationScaleLaw start;
    private final double centre;
    private final LifeRow[] rows;
    private final double[] entry;
    private final double[] lower;
    private final double[] upper;

    LocationScaleLikelihood(List<LifeRow> rows, LocationScaleLaw start, double centralTime) {
        this.start = start;
        this.rows = rows.toArray(LifeRow[]::new);
        centre = start.family().transform(centralTime);
        entry = centred(LifeRow::entry);
        lower = centred(LifeRow::lower);
        upper = centred(LifeRow::upper);
    }

    private double[] centred(ToDoubleFunction<LifeRow> time) {
        return Arrays.stream(rows)
                .mapToDouble(row -> start.family().transform(time.applyAsDouble(row)) - centre)
                .toArray();
    }

    @Override
    public List<ModelParameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<double[]> starts() {
        return List.of(new double[] {(centre - start.location()) / start.spread(), 1 / start.spread()});
    }

    @Override
    public Law model(double[] values) {
        return start.family().law(centre - values[0] / values[1], 1 / values[1]);
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public double count(int row) {
        return rows[row].count();
    }

    /** Terms that hold no parameter are left out. */
    @Override
    public Terms terms(double[] values) {
        StandardLaw standard = start.family().standard();
        double level = values[0];
        double slope = values[1];
        double logSlope = Math.log(slope * start.spread());
        return i -> {
            LifeRow row = rows[i];
            double spent = row.entry() > 0 ? standard.cumulativeHazard(level + slope * entry[i]) : 0;
            if (row.isExact()) {
                return standard.logDensity(level + slope * lower[i]) + logSlope + spent;
            }
            if (row.isSuspension()) {
                return spent - standard.cumulativeHazard(level + slope * lower[i]);
            }
            double before = row.lower() > row.entry() ? standard.cumulativeHazard(level + slope * lower[i]) : spent;
            return Special.logOneMinusExp(before - standard.cumulativeHazard(level + slope * upper[i]))
                    - before
                    + spent;
        };
    }
}
