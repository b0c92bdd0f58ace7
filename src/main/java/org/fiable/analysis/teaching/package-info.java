/** The classroom: laws to explore, simulated tests, and experiments repeated thousands of times. */
@NullMarked
package org.fiable.analysis.teaching;

import org.jspecify.annotations.NullMarked;
