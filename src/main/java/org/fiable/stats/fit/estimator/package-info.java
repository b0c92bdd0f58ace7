/** Estimators other than maximum likelihood. */
@NullMarked
package org.fiable.stats.fit.estimator;

import org.jspecify.annotations.NullMarked;
