package org.fiable.stats.fit.likelihood;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fiable.stats.numeric.Roots;

/**
 * Maximises a log-likelihood while a quantity ψ is held at a value. Each Newton step is taken in the plane tangent to the
 * constraint, with the Hessian of the Lagrangian, and the point is then moved back onto the constraint. So ψ need not be
 * a parameter, and no model has to be solved for it.
 */
final class Constraint {
    /**
     * The constraint near a point.
     *
     * @param normal the gradient of ψ
     * @param across the direction in which ψ is changed at least cost near the maximum, scaled to raise it by 1
     * @param curvature minus the Hessian of the Lagrangian
     * @param tangents an orthonormal basis of the directions that leave ψ unchanged
     */
    record Geometry(RealVector normal, RealVector across, RealMatrix curvature, List<RealVector> tangents) {
        /** The information about the nuisance parameters; empty if there are none. */
        Optional<Information> information() {
            return tangents.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Information(basis().multiply(curvature).multiply(basis().transpose())));
        }

        /** The Newton step for this gradient, within the tangent plane. */
        RealVector solve(RealVector gradient) {
            return information()
                    .map(nuisance -> basis().preMultiply(nuisance.solve(basis().operate(gradient))))
                    .orElse(gradient.mapMultiply(0));
        }

        private RealMatrix basis() {
            return MatrixUtils.createRealMatrix(
                    tangents.stream().map(RealVector::toArray).toArray(double[][]::new));
        }
    }

    private final Maximum<?> maximum;
    private final ToDoubleFunction<RealVector> quantity;
    private final double error;
    private long stepsLeft = Long.MAX_VALUE;

    /** @param error the standard error of ψ, which sets the tolerances */
    Constraint(Maximum<?> maximum, ToDoubleFunction<RealVector> quantity, double error) {
        this.maximum = maximum;
        this.quantity = quantity;
        this.error = error;
    }

    /** After so many more steps, no maximum is found. */
    void allow(int steps) {
        stepsLeft = steps;
    }

    /** The maximum at a value of ψ, reached from the maximum at a value near it. */
    Optional<NewtonRaphson.Result> maximise(double value, LogLikelihood.Local near) {
        LogLikelihood<?> function = maximum.function();
        return geometry(near)
                .filter(plane -> stepsLeft > 0)
                .flatMap(plane -> {
                    RealVector path = plane.across.subtract(plane.solve(plane.curvature.operate(plane.across)));
                    return Stream.of(path, plane.across)
                            .flatMap(direction -> restore(near.point(), direction, value).stream())
                            .filter(start -> Double.isFinite(function.at(start)))
                            .max(Comparator.comparingDouble(function::at));
                })
                .flatMap(start -> NewtonRaphson.maximise(
                        function, function.local(start, near.steps()), here -> step(here, value)));
    }

    private Optional<NewtonRaphson.Step> step(LogLikelihood.Local here, double value) {
        stepsLeft--;
        return geometry(here)
                .filter(plane -> stepsLeft > 0)
                .map(plane -> new NewtonRaphson.Step(
                        plane.solve(here.derivatives().gradient()),
                        plane.information(),
                        moved -> restore(moved, plane.across, value)));
    }

    /** Empty where ψ is not smooth, or does not change. */
    Optional<Geometry> geometry(LogLikelihood.Local here) {
        Derivatives held = Derivatives.ofValues(quantity, here.point(), here.steps());
        RealVector normal = held.gradient();
        RealVector direction = maximum.information().solve(normal);
        RealVector across = direction.mapDivide(direction.dotProduct(normal));
        double multiplier = across.dotProduct(here.derivatives().gradient());
        RealMatrix curvature = held.hessian()
                .scalarMultiply(multiplier)
                .subtract(here.derivatives().hessian());
        if (!Double.isFinite(curvature.getFrobeniusNorm())) {
            return Optional.empty();
        }
        RealMatrix frame = new QRDecomposition(MatrixUtils.createColumnRealMatrix(normal.toArray())).getQ();
        return Optional.of(new Geometry(
                normal,
                across,
                curvature,
                IntStream.range(1, normal.getDimension())
                        .mapToObj(frame::getColumnVector)
                        .toList()));
    }

    /** Moves along a direction in which ψ rises at a rate of about 1, until it has this value. */
    private Optional<RealVector> restore(RealVector from, RealVector direction, double value) {
        DoubleUnaryOperator excess =
                distance -> quantity.applyAsDouble(from.add(direction.mapMultiply(distance))) - value;
        double gap = Math.abs(excess.applyAsDouble(0));
        double rounding = 1e-12 * error + 4 * Math.ulp(value);
        if (!(gap > rounding) || Double.isInfinite(gap)) {
            return Optional.of(from).filter(point -> gap <= rounding);
        }
        double distance = Roots.increasing(excess, 0, gap, 100 * gap);
        return Double.isFinite(distance) && Math.abs(excess.applyAsDouble(distance)) < 1e-7 * error + rounding
                ? Optional.of(from.add(direction.mapMultiply(distance)))
                : Optional.empty();
    }
}
