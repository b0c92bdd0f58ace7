/** Estimates of lifetime laws, and their limits. */
@NullMarked
package org.fiable.stats.fit;

import org.jspecify.annotations.NullMarked;
