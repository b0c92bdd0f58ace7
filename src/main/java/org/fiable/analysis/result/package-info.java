/** What analyses compute before anything is worded: estimates with their limits, and tests. */
@NullMarked
package org.fiable.analysis.result;

import org.jspecify.annotations.NullMarked;
