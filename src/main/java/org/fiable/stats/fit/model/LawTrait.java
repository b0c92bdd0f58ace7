package org.fiable.stats.fit.model;

/** A property of a family of laws that opens or closes some methods to it. */
public enum LawTrait {
    /** The rate is the only parameter, so the count of failures and the total time say everything. */
    CONSTANT_HAZARD,
    /** The hazard is constant from a threshold on, which has exact pivots. */
    SHIFTED_CONSTANT_HAZARD,
    /** Λ(t) is a free power of age. Lawless's limits, a known shape and the Mann–Scheuer–Fertig test then apply. */
    POWER_HAZARD,
    /** The shape and scale are written β and η. */
    WEIBULL_NOTATION,
    /** The likelihood has no global maximum, so an estimate is only a local one, and poorly determined. */
    UNBOUNDED_LIKELIHOOD,
    /** The laws are in two parts, and hold the one Weibull law at the edge of their family. */
    TWO_PARTS,
    /** It needs more data than most samples have, so it is fitted only when named. Its parameters have names of their own. */
    SPECIALISED
}
