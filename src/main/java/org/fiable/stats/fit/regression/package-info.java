/** Lifetimes whose location is linear in the columns of a design matrix. */
@NullMarked
package org.fiable.stats.fit.regression;

import org.jspecify.annotations.NullMarked;
