/** The failure histories of repaired systems, and their mean cumulative function. */
@NullMarked
package org.fiable.stats.history;

import org.jspecify.annotations.NullMarked;
