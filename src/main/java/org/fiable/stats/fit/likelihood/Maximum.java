package org.fiable.stats.fit.likelihood;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;

/**
 * The maximum-likelihood fit of a model, with the covariance from its observed information, and limits for any quantity
 * (Meeker and Escobar 1998, appendix B).
 */
public final class Maximum<M> {
    private final LogLikelihood<M> function;
    private final LogLikelihood.Local top;
    private final Information information;
    private final M model;

    private Maximum(LogLikelihood<M> function, LogLikelihood.Local top) {
        this.function = function;
        this.top = top;
        information = new Information(top.derivatives().hessian().scalarMultiply(-1));
        model = function.model(top.point());
    }

    /**
     * The highest interior maximum that the model admits, among those reached from its starts. Empty if there is none,
     * as when the likelihood rises without end or the data cannot separate two parameters.
     */
    public static <M> Optional<Maximum<M>> of(Likelihood<M> likelihood) {
        var function = new LogLikelihood<>(likelihood);
        return likelihood.starts().stream()
                .flatMap(start -> NewtonRaphson.maximise(function, function.coordinates(start)).stream())
                .map(top -> new Maximum<>(function, top))
                .filter(found -> found.information.isPositiveDefinite() && likelihood.admits(found.values()))
                .max(Comparator.comparingDouble(Maximum::logLikelihood));
    }

    public M model() {
        return model;
    }

    public double logLikelihood() {
        return top.derivatives().value();
    }

    /** The estimates, in the order of the parameters. */
    public double[] values() {
        return function.values(top.point());
    }

    /** The large-sample covariance of {@link #values}. */
    public RealMatrix covariance() {
        RealMatrix root = MatrixUtils.createRealDiagonalMatrix(
                        function.slopes(top.point()).toArray())
                .multiply(information.inverseRoot());
        return root.multiply(root.transpose());
    }

    public LogLikelihood<M> function() {
        return function;
    }

    public RealVector coordinates() {
        return top.point().copy();
    }

    /** The observed information about the coordinates. */
    public Information information() {
        return information;
    }

    /** The model at so many standard errors along each of the fit's independent directions. */
    public M displaced(double[] deviates) {
        return function.likelihood().model(displacedValues(deviates));
    }

    /** The parameters of {@link #displaced}. */
    public double[] displacedValues(double[] deviates) {
        double[] values = information.inverseRoot().operate(deviates);
        for (int i = 0; i < values.length; i++) {
            values[i] = function.transform(i).value(top.point().getEntry(i) + values[i]);
        }
        return values;
    }

    /** The log-likelihood at {@link #displaced}, with its derivatives in the deviates, if the model knows them exactly. */
    public Optional<Derivatives> exactlyAt(double[] deviates) {
        if (!function.isSmooth()) {
            return Optional.empty();
        }
        RealMatrix root = information.inverseRoot();
        Derivatives found = function.local(top.point().add(root.operate(new ArrayRealVector(deviates))))
                .derivatives();
        return Optional.of(new Derivatives(
                found.value(),
                root.preMultiply(found.gradient()),
                root.transpose().multiply(found.hessian()).multiply(root)));
    }

    /** By the delta method. */
    public double standardError(ToDoubleFunction<M> quantity) {
        RealVector gradient = new ArrayRealVector(top.point().getDimension());
        for (int i = 0; i < gradient.getDimension(); i++) {
            double h = top.steps().getEntry(i);
            double ahead = quantity.applyAsDouble(function.model(Derivatives.moved(top.point(), i, h)));
            double behind = quantity.applyAsDouble(function.model(Derivatives.moved(top.point(), i, -h)));
            gradient.setEntry(i, (ahead - behind) / (2 * h));
        }
        return information.inverseRoot().preMultiply(gradient).getNorm();
    }

    /** Limits that take the estimate to be normal in the coordinate of this transform. */
    public Interval waldLimits(ToDoubleFunction<M> quantity, Transform scale, Confidence confidence) {
        ToDoubleFunction<M> unbounded = at -> scale.coordinate(quantity.applyAsDouble(at));
        return Interval.normal(
                        unbounded.applyAsDouble(model), standardError(unbounded), confidence, IntervalMethod.WALD)
                .map(scale::value);
    }

    /**
     * The profile likelihood of a smooth function of the model.
     *
     * @param scale the quantity's range; it guides the search, and does not change the limits
     */
    public Profile<M> profile(ToDoubleFunction<M> quantity, Transform scale) {
        return new Profile<>(this, at -> scale.coordinate(quantity.applyAsDouble(at)), scale);
    }

    LogLikelihood.Local top() {
        return top;
    }
}
