/** Tests of whether a law fits, and of whether groups share one. */
@NullMarked
package org.fiable.stats.goodness;

import org.jspecify.annotations.NullMarked;
