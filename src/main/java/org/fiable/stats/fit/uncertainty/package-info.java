/** What a sample leaves open about its law, in forms that can be carried into forecasts, systems and decisions. */
@NullMarked
package org.fiable.stats.fit.uncertainty;

import org.jspecify.annotations.NullMarked;
