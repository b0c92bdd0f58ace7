/** Estimates that assume no law: Kaplan–Meier, Nelson–Aalen and Turnbull. */
@NullMarked
package org.fiable.analysis.life.nonparametric;

import org.jspecify.annotations.NullMarked;
