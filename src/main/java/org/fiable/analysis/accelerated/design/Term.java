package org.fiable.analysis.accelerated.design;

import java.util.List;
import org.fiable.text.Text;

/** Something that acts on life, with its place in a condition and its columns in the design. */
public sealed interface Term {
    Text name();

    /** Where a condition holds its value. */
    int place();

    /** Its first column. */
    int from();

    /** The column after its last. */
    int to();

    /** Writes its columns for this value. */
    void fill(double value, double[] x);

    /** A stress, with the least and the greatest value on test. */
    record OfStress(Stress stress, int place, int from, double low, double high) implements Term {
        @Override
        public Text name() {
            return stress.name();
        }

        @Override
        public int to() {
            return from + 1;
        }

        @Override
        public void fill(double value, double[] x) {
            x[from] = stress.transform(value);
        }
    }

    /**
     * A column of labels, with an indicator for each but the reference. Its value is the index of a label.
     *
     * @param labels the reference first
     */
    record OfLabels(Covariate covariate, int place, int from, List<Integer> labels) implements Term {
        @Override
        public Text name() {
            return covariate.name();
        }

        @Override
        public int to() {
            return from + labels.size() - 1;
        }

        @Override
        public void fill(double value, double[] x) {
            for (int i = 1; i < labels.size(); i++) {
                x[from + i - 1] = labels.get(i) == value ? 1 : 0;
            }
        }

        /** As it stands in keys. */
        public String key(int label) {
            return covariate.header() + "=" + covariate.label(label);
        }
    }
}
