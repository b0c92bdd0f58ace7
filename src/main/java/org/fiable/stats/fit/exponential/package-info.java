/** Closed-form inference on a constant rate, and on the laws that reduce to one. */
@NullMarked
package org.fiable.stats.fit.exponential;

import org.jspecify.annotations.NullMarked;
