/** Tests of a constant rate, and of what a Poisson process assumes. */
@NullMarked
package org.fiable.stats.trend;

import org.jspecify.annotations.NullMarked;
