package org.fiable.stats.fit.modified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The joint likelihood of independent fits. A point lists the coordinates of each in turn. */
final class Product<M> {
    /** Past this many coordinates, a quantity's mixed derivatives between fits cost too much to find. */
    private static final int MOST_COUPLED = 48;

    private final List<Factor<M>> factors;
    private final int[] first;
    private final int[] owner;
    private final double[] steps;

    Product(List<Factor<M>> factors) {
        this.factors = List.copyOf(factors);
        first = new int[factors.size() + 1];
        for (int k = 0; k < factors.size(); k++) {
            first[k + 1] = first[k] + factors.get(k).size();
        }
        owner = new int[first[factors.size()]];
        steps = new double[owner.length];
        for (int k = 0; k < factors.size(); k++) {
            Arrays.fill(owner, first[k], first[k + 1], k);
            Arrays.fill(steps, first[k], first[k + 1], factors.get(k).step());
        }
    }

    int size() {
        return owner.length;
    }

    private double[] part(double[] point, int factor) {
        return Arrays.copyOfRange(point, first[factor], first[factor + 1]);
    }

    List<M> models(double[] point) {
        List<M> models = new ArrayList<>(factors.size());
        for (int k = 0; k < factors.size(); k++) {
            models.add(factors.get(k).model(part(point, k)));
        }
        return models;
    }

    /** √(2(ℓ(fit) − ℓ(point))), and infinite where the models cannot hold the data. */
    double root(double[] point) {
        double fall = 0;
        for (int k = 0; k < factors.size(); k++) {
            fall += factors.get(k).fall(part(point, k));
        }
        return Double.isFinite(fall) ? Math.sqrt(2 * Math.max(0, fall)) : Double.POSITIVE_INFINITY;
    }

    Expansion expandFall(double[] point) {
        double value = 0;
        double[] gradient = new double[size()];
        double[][] hessian = new double[size()][size()];
        for (int k = 0; k < factors.size(); k++) {
            Expansion own = factors.get(k).expandFall(part(point, k));
            int count = own.gradient().length;
            value += own.value();
            System.arraycopy(own.gradient(), 0, gradient, first[k], count);
            for (int i = 0; i < count; i++) {
                System.arraycopy(own.hessian()[i], 0, hessian[first[k] + i], first[k], count);
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    /** Each moved model is made once, and serves every mixed derivative with another fit. */
    Expansion expand(ToDoubleFunction<List<M>> quantity, double[] point) {
        List<M> centre = models(point);
        List<M> moved = new ArrayList<>(2 * size());
        for (int i = 0; i < size(); i++) {
            moved.add(moved(point, i, i, 1));
            moved.add(moved(point, i, i, -1));
        }
        Expansion.Moved value = (i, j, way) -> {
            List<M> models = new ArrayList<>(centre);
            int side = way > 0 ? 0 : 1;
            if (i != j && owner[i] == owner[j]) {
                models.set(owner[i], moved(point, i, j, way));
            } else {
                models.set(owner[i], moved.get(2 * i + side));
                models.set(owner[j], moved.get(2 * j + side));
            }
            return quantity.applyAsDouble(models);
        };
        return Expansion.of(
                quantity.applyAsDouble(centre), steps, value, (i, j) -> size() <= MOST_COUPLED || owner[i] == owner[j]);
    }

    private M moved(double[] point, int i, int j, int way) {
        int k = owner[i];
        return factors.get(k).model(Expansion.moved(part(point, k), i - first[k], j - first[k], way * steps[i]));
    }

    /** The departure of φ along a unit normal, times its volume: u, but for the information about the nuisance. */
    double departure(double[] point, double[] normal) {
        if (size() > MOST_COUPLED) {
            return Double.NaN;
        }
        double along = 0;
        double volume = 1;
        for (int k = 0; k < factors.size(); k++) {
            Factor.Departure own = factors.get(k).departure(part(point, k));
            along += Vectors.dot(own.distance(), part(normal, k));
            volume *= own.volume();
        }
        return along * volume;
    }
}
