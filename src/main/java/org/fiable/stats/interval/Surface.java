package org.fiable.stats.interval;

/**
 * The log-likelihood of a model with two free coordinates: a <em>form</em>, such as the log of a shape, and a
 * <em>level</em>, such as the log of a scale. At any one form it has a single peak in the level.
 *
 * @param <M> the model at a point
 */
public interface Surface<M> {
    /** The log-likelihood along the level, at one form. */
    interface Slice {
        double at(double level);

        /** The level at which the slice is highest. */
        double peak();

        /** About how far the level moves before the slice falls by a half. */
        double width();

        default double height() {
            return at(peak());
        }
    }

    Slice slice(double form);

    M model(double form, double level);

    /** The form at the maximum. */
    double bestForm();

    /** About one standard error of the form. */
    double formWidth();

    /** How far from the best form to look; a likelihood that has not fallen by then never does. */
    default double formReach() {
        return 14;
    }
}
