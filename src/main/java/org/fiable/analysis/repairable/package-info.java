/** The analysis of repaired systems: trend tests, the mean cumulative function, and growth models. */
@NullMarked
package org.fiable.analysis.repairable;

import org.jspecify.annotations.NullMarked;
