/** The paths of measurements that drift as units age, and the times at which they reach a threshold. */
@NullMarked
package org.fiable.stats.degradation;

import org.jspecify.annotations.NullMarked;
