/** Estimates that assume no law. */
@NullMarked
package org.fiable.stats.empirical;

import org.jspecify.annotations.NullMarked;
