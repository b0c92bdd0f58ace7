/** Puts results and findings into a report. */
@NullMarked
package org.fiable.analysis.writing;

import org.jspecify.annotations.NullMarked;
