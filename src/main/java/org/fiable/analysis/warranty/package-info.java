/** Warranty returns: the life that they show, the returns to come, and the shipments that stand out. */
@NullMarked
package org.fiable.analysis.warranty;

import org.jspecify.annotations.NullMarked;
