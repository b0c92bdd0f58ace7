/** Failure histories of repaired systems: trends, mean counts and point-process models. */
@NullMarked
package org.fiable.stats.repairable;

import org.jspecify.annotations.NullMarked;
