/** Lifetime distributions. */
@NullMarked
package org.fiable.stats.law;

import org.jspecify.annotations.NullMarked;
