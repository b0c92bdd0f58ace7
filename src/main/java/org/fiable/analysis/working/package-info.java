/** The equations behind published values, for the parts that several analyses have. */
@NullMarked
package org.fiable.analysis.working;

import org.jspecify.annotations.NullMarked;
