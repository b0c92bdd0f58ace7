/** Fast and exact likelihoods of the two-parameter laws. */
@NullMarked
package org.fiable.stats.fit.surface;

import org.jspecify.annotations.NullMarked;
