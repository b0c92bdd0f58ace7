/** The rows that an analysis takes from its table, and the checks on them. */
@NullMarked
package org.fiable.analysis.input;

import org.jspecify.annotations.NullMarked;
