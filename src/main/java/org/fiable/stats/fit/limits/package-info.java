/** Confidence limits for a fitted law, by the method that suits its test plan. */
@NullMarked
package org.fiable.stats.fit.limits;

import org.jspecify.annotations.NullMarked;
