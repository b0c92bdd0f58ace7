package org.fiable.stats.fit.regression;

import java.util.List;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.LocationScaleLaw;

/**
 * Laws of one family and spread, whose location is {@code location + Σ slope·(x − centre)}.
 *
 * @param centre the covariates at which the location is {@code location}
 */
public record RegressionModel(Family family, List<Double> centre, double location, List<Double> slopes, double spread) {
    public LocationScaleLaw law(double... covariates) {
        double sum = location;
        for (int j = 0; j < slopes.size(); j++) {
            sum += slopes.get(j) * (covariates[j] - centre.get(j));
        }
        return family.law(sum, spread);
    }
}
