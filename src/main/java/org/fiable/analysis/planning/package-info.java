/** Sizing a test before it is run. */
@NullMarked
package org.fiable.analysis.planning;

import org.jspecify.annotations.NullMarked;
