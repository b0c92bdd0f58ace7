/** Goodness of fit of the laws: tests and diagnostic plots. */
@NullMarked
package org.fiable.analysis.life.goodness;

import org.jspecify.annotations.NullMarked;
