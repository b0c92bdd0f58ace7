package org.fiable.stats.repairable;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.RateSlice;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Maxima;

/** The likelihood of a process whose level is the log of a factor of its intensity. */
record ProcessSurface(
        DoubleFunction<RateSlice> slices, Models models, double bestForm, double formWidth, double formReach)
        implements Surface<FailureProcess> {

    /** The process at a point. */
    @FunctionalInterface
    interface Models {
        FailureProcess at(double form, double level);
    }

    /** Scans forms within ±reach. Only a maximum above both ends is an estimate; else the obstacle is reported. */
    static Fit<FailureProcess> fit(DoubleFunction<RateSlice> slices, Models models, double reach, Obstacle otherwise) {
        DoubleUnaryOperator profile = form -> slices.apply(form).height();
        double form = Maxima.interior(profile, -reach, reach, 49).orElse(Double.NaN);
        if (Double.isNaN(form)) {
            return Fit.missing(otherwise);
        }
        double top = profile.applyAsDouble(form);
        if (profile.applyAsDouble(-reach) > top - 1e-9 || profile.applyAsDouble(reach) > top - 1e-9) {
            return Fit.missing(otherwise);
        }
        // Brent's search locates a maximum to about half of double precision, so one Newton step refines it.
        double h = 1e-4;
        double ahead = profile.applyAsDouble(form + h);
        double behind = profile.applyAsDouble(form - h);
        double information = (2 * top - ahead - behind) / (h * h);
        double move = (ahead - behind) / (2 * h) / information;
        double width = information > 1 ? 1 / Math.sqrt(information) : 1;
        return Fit.at(new ProcessSurface(
                slices, models, Math.abs(move) < 1e-6 ? form + move : form, width, reach + Math.abs(form)));
    }

    /** For a process whose likelihood is that of a sample of Weibull lives. */
    static ProcessSurface ofWeibull(Surface<Law> lives, Function<LocationScaleLaw, FailureProcess> process) {
        return new ProcessSurface(
                form -> (RateSlice) lives.slice(form),
                (form, level) -> process.apply((LocationScaleLaw) lives.model(form, level)),
                lives.bestForm(),
                lives.formWidth(),
                lives.formReach());
    }

    @Override
    public RateSlice slice(double form) {
        return slices.apply(form);
    }

    @Override
    public FailureProcess model(double form, double level) {
        return models.at(form, level);
    }
}
