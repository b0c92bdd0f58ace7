package org.fiable.stats.numeric;

/** A straight line fitted by least squares, with the correlation of its points. */
public record Line(double intercept, double slope, double correlation) {

    /** Regresses y on x with a weight for each point. The slope is NaN unless x varies. */
    public static Line fit(double[] x, double[] y, double[] weight) {
        double total = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            total += weight[i];
            double dx = x[i] - meanX;
            double dy = y[i] - meanY;
            meanX += dx * (weight[i] / total);
            meanY += dy * (weight[i] / total);
            xx += weight[i] * dx * (x[i] - meanX);
            xy += weight[i] * dx * (y[i] - meanY);
            yy += weight[i] * dy * (y[i] - meanY);
        }
        double correlation = xy / Math.sqrt(xx) / Math.sqrt(yy);
        return new Line(meanY - xy / xx * meanX, xy / xx, Math.max(-1, Math.min(1, correlation)));
    }
}
