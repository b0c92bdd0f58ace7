/** Fits of laws in two parts: their likelihood, the search among its peaks, and the test against one law. */
@NullMarked
package org.fiable.stats.fit.populations;

import org.jspecify.annotations.NullMarked;
