package org.fiable.stats.fit.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The joint likelihood of samples that share no parameter. It gives limits for a function of several fits, such as a
 * ratio of lives or a system's reliability. Parameters are named by their sample's number, as in {@code 2.shape}.
 */
public final class IndependentSamples<M> implements Likelihood<List<M>> {
    private final List<Likelihood<M>> samples;
    private final List<ModelParameter> parameters = new ArrayList<>();
    private final int[] firstParameter;
    private final int[] firstRow;
    private final int[] sampleOfRow;
    private final double[] start;

    /** The samples come fitted, since the joint maximum is at their separate maxima. */
    public IndependentSamples(List<Maximum<M>> fits) {
        samples = fits.stream().map(fit -> fit.function().likelihood()).toList();
        start = fits.stream()
                .flatMapToDouble(fit -> Arrays.stream(fit.values()))
                .toArray();
        firstParameter = new int[samples.size() + 1];
        firstRow = new int[samples.size() + 1];
        sampleOfRow = new int[samples.stream().mapToInt(Likelihood::rows).sum()];
        for (int k = 0; k < samples.size(); k++) {
            for (ModelParameter own : samples.get(k).parameters()) {
                parameters.add(new ModelParameter((k + 1) + "." + own.name(), own.transform()));
            }
            firstParameter[k + 1] = parameters.size();
            firstRow[k + 1] = firstRow[k] + samples.get(k).rows();
            Arrays.fill(sampleOfRow, firstRow[k], firstRow[k + 1], k);
        }
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public List<double[]> starts() {
        return List.of(start.clone());
    }

    @Override
    public List<M> model(double[] values) {
        return each(values, Likelihood::model);
    }

    @Override
    public int rows() {
        return sampleOfRow.length;
    }

    @Override
    public double count(int row) {
        return samples.get(sampleOfRow[row]).count(row - firstRow[sampleOfRow[row]]);
    }

    @Override
    public Terms terms(double[] values) {
        List<Terms> terms = each(values, Likelihood::terms);
        return row -> terms.get(sampleOfRow[row]).value(row - firstRow[sampleOfRow[row]]);
    }

    @Override
    public List<Likelihood<?>> factors() {
        return List.copyOf(samples);
    }

    private <T> List<T> each(double[] values, BiFunction<Likelihood<M>, double[], T> function) {
        return IntStream.range(0, samples.size())
                .mapToObj(k -> function.apply(
                        samples.get(k), Arrays.copyOfRange(values, firstParameter[k], firstParameter[k + 1])))
                .toList();
    }
}
