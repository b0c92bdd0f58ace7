/** From a fitted law to a decision: spares, replacement, and the size of a test. */
@NullMarked
package org.fiable.stats.decision;

import org.jspecify.annotations.NullMarked;
