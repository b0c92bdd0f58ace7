package org.fiable.stats.repairable;

import java.util.List;
import java.util.Optional;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;

/** The models that can be fitted to failure histories. */
@SuppressWarnings("ImmutableEnumChecker")
public enum ProcessModel {
    HPP(Parameter.RATE),
    CROW(Parameter.SHAPE, Parameter.SCALE),
    MORANDA(Parameter.RATIO, Parameter.RATE),
    JELINSKI_MORANDA(Parameter.FAULTS, Parameter.RATE),
    GOEL_OKUMOTO(Parameter.TOTAL, Parameter.RATE),
    LOG_LINEAR(Parameter.INTERCEPT, Parameter.SLOPE),
    SCHICK_WOLVERTON(Parameter.FAULTS, Parameter.RATE),
    LITTLEWOOD_VERRALL(Parameter.SHAPE, Parameter.INTERCEPT, Parameter.SLOPE),
    DELAYED_S(Parameter.TOTAL, Parameter.RATE),
    WEIBULL_RENEWAL(Parameter.SHAPE, Parameter.SCALE),
    KIJIMA1(Parameter.SHAPE, Parameter.SCALE, Parameter.Q),
    KIJIMA2(Parameter.SHAPE, Parameter.SCALE, Parameter.Q);

    /** The names that parameters go by. */
    public enum Parameter {
        RATE,
        SHAPE,
        SCALE,
        RATIO,
        FAULTS,
        TOTAL,
        INTERCEPT,
        SLOPE,
        Q
    }

    private final List<Parameter> parameters;

    ProcessModel(Parameter... parameters) {
        this.parameters = List.of(parameters);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** What a repair acts on, in a model of imperfect repair. */
    public Optional<VirtualAgeProcess.Repair> repair() {
        return switch (this) {
            case KIJIMA1 -> Optional.of(VirtualAgeProcess.Repair.LAST_GAP);
            case KIJIMA2 -> Optional.of(VirtualAgeProcess.Repair.WHOLE_AGE);
            default -> Optional.empty();
        };
    }

    public boolean isPoisson() {
        return this == HPP || this == CROW || this == GOEL_OKUMOTO || this == LOG_LINEAR || this == DELAYED_S;
    }

    /**
     * Whether the likelihood is of every failure seen, so that it can be compared with other models'. With late entry,
     * that of a renewal process is conditional on the first failure in each window.
     */
    public boolean usesEveryFailure(Fleet fleet) {
        return isPoisson() || !fleet.hasLateEntry();
    }

    /** Whether the model can say what comes next for a system. One of gaps needs the time since its last failure. */
    public boolean canPredict(History system) {
        return isPoisson() || !Double.isNaN(system.openGap());
    }

    /** The maximum-likelihood fit. */
    public Fit<FailureProcess> fit(Fleet fleet) {
        return obstacle(fleet).map(Fit::<FailureProcess>missing).orElseGet(() -> switch (this) {
            case HPP -> PoissonFits.constant(fleet);
            case CROW -> PoissonFits.crow(fleet);
            case GOEL_OKUMOTO -> PoissonFits.saturating(fleet, 1);
            case DELAYED_S -> PoissonFits.saturating(fleet, 2);
            case LOG_LINEAR -> PoissonFits.logLinear(fleet);
            case MORANDA -> new GapFits(fleet, 1).moranda();
            case JELINSKI_MORANDA -> new GapFits(fleet, 1).faultCount();
            case SCHICK_WOLVERTON -> new GapFits(fleet, 2).faultCount();
            case LITTLEWOOD_VERRALL -> LittlewoodVerrall.fit(fleet);
            case WEIBULL_RENEWAL -> GapFits.renewal(fleet);
            case KIJIMA1, KIJIMA2 -> new VirtualAgeProfile(repair().orElseThrow(), fleet).fit();
        });
    }

    private Optional<Obstacle> obstacle(Fleet fleet) {
        if (!(fleet.totalTime() > 0)) {
            return Optional.of(Obstacle.NO_TIME);
        }
        if (this != HPP && fleet.count() == 0) {
            return Optional.of(Obstacle.NO_FAILURES);
        }
        if (!isPoisson() && fleet.isCounted()) {
            return Optional.of(Obstacle.NEEDS_EXACT_TIMES);
        }
        if (!isPoisson() && fleet.hasLateEntry()) {
            if (this != WEIBULL_RENEWAL) {
                return Optional.of(Obstacle.UNSEEN_FAILURES);
            }
            if (fleet.gapSample().failures().isEmpty()) {
                return Optional.of(Obstacle.NO_WHOLE_GAP);
            }
        }
        if ((this == CROW || this == DELAYED_S) && fleet.failures().first() == 0) {
            return Optional.of(Obstacle.FAILURE_AT_ZERO);
        }
        if (repair().isPresent() && fleet.count() <= parameters.size()) {
            return Optional.of(Obstacle.NO_MAXIMUM);
        }
        boolean needsGaps = this == SCHICK_WOLVERTON || this == WEIBULL_RENEWAL || repair().isPresent();
        return needsGaps && fleet.gapSample().failures().first() == 0
                ? Optional.of(Obstacle.ZERO_GAP)
                : Optional.empty();
    }
}
