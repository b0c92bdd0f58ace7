/** The outcome of a fit, which every estimator shares. */
@NullMarked
package org.fiable.stats.fit;

import org.jspecify.annotations.NullMarked;
