/** Confidence limits, by every method, for any quantity of a fitted model. */
@NullMarked
package org.fiable.stats.interval;

import org.jspecify.annotations.NullMarked;
