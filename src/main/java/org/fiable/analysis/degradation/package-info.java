/** Degradation: each unit's path of readings, its crossing of a threshold, and the life analysis of those crossings. */
@NullMarked
package org.fiable.analysis.degradation;

import org.jspecify.annotations.NullMarked;
