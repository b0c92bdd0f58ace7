package org.fiable.analysis.life.parametric;

import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.goodness.FitTester;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Note;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** The flag on a law that does not fit, which is the same wherever the law is used. */
public final class PoorFit {
    private PoorFit() {}

    /** The p-value of a law's fit test, for a use of the law that does not come with the tests. */
    public static Optional<Double> test(Job job, LifeData data, FittedLaw fit, int samples) {
        return new FitTester(job, data, samples).test(List.of(fit)).p(fit.model());
    }

    public static Note note(LifeModel model, double p) {
        return Note.warning("poor_fit", Text.of("note.poor_fit", LawNames.inSentence(model), p));
    }

    /** Adds the finding and the sentence of the conclusion, and gives the note that should go with them. */
    public static Note flag(Findings findings, LifeModel model, double p) {
        findings.find("poor_fit", LawNames.inSentence(model), findings.pValue(Text.of("finding.fit_test"), p));
        findings.conclude("conclusion.poor_fit");
        return note(model, p);
    }
}
