/** Roots, maxima, integrals and seeded simulation. */
@NullMarked
package org.fiable.stats.numeric;

import org.jspecify.annotations.NullMarked;
