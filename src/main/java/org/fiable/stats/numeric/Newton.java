package org.fiable.stats.numeric;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Maximises a smooth function of two variables by Newton's method, halving any step that does not climb. */
public final class Newton {
    private static final int MOST_STEPS = 200;

    /** A function's value, gradient and second derivatives at (x, y). */
    public record Local(double x, double y, double value, double dx, double dy, double dxx, double dxy, double dyy) {
        public double determinant() {
            return dxx * dyy - dxy * dxy;
        }

        public boolean isConcave() {
            return dxx < 0 && determinant() > 0;
        }
    }

    /** A function with its derivatives. Outside its domain the value is NaN or −∞. */
    @FunctionalInterface
    public interface Smooth {
        Local at(double x, double y);
    }

    private Newton() {}

    /** Derivatives by central differences, with these steps. */
    public static Smooth numerical(DoubleBinaryOperator f, double hx, double hy) {
        return (x, y) -> {
            double centre = f.applyAsDouble(x, y);
            double east = f.applyAsDouble(x + hx, y);
            double west = f.applyAsDouble(x - hx, y);
            double north = f.applyAsDouble(x, y + hy);
            double south = f.applyAsDouble(x, y - hy);
            double diagonal = f.applyAsDouble(x + hx, y + hy) + f.applyAsDouble(x - hx, y - hy);
            return new Local(
                    x,
                    y,
                    centre,
                    (east - west) / (2 * hx),
                    (north - south) / (2 * hy),
                    (east - 2 * centre + west) / (hx * hx),
                    (diagonal - east - west - north - south + 2 * centre) / (2 * hx * hy),
                    (north - 2 * centre + south) / (hy * hy));
        };
    }

    /** The maximum reached from a start, or empty if the climb never settles at one. */
    public static Optional<Local> maximise(Smooth function, double x, double y) {
        Local here = function.at(x, y);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(here.value); step++) {
            double shift = here.isConcave() ? 0 : largestEigenvalue(here) * 1.5 + 1e-3 * (1 + Math.abs(here.dxx));
            double xx = here.dxx - shift;
            double yy = here.dyy - shift;
            double determinant = xx * yy - here.dxy * here.dxy;
            double moveX = (here.dxy * here.dy - yy * here.dx) / determinant;
            double moveY = (here.dxy * here.dx - xx * here.dy) / determinant;
            double gain = moveX * here.dx + moveY * here.dy;
            boolean near = Math.abs(moveX) + Math.abs(moveY) < 1e-4 * (1 + Math.abs(here.x) + Math.abs(here.y));
            if (shift == 0 && near && gain < 1e-10 + 1e-13 * Math.abs(here.value)) {
                return Optional.of(function.at(here.x + moveX, here.y + moveY)).filter(Local::isConcave);
            }
            Local next = function.at(here.x + moveX, here.y + moveY);
            for (double share = 0.5; !(next.value > here.value && Double.isFinite(next.value)); share /= 2) {
                if (share < 1e-12) {
                    return shift == 0 && near ? Optional.of(here) : Optional.empty();
                }
                next = function.at(here.x + share * moveX, here.y + share * moveY);
            }
            here = next;
        }
        return Optional.empty();
    }

    private static double largestEigenvalue(Local at) {
        return (at.dxx + at.dyy) / 2 + Math.hypot((at.dxx - at.dyy) / 2, at.dxy);
    }
}
