/** The analysis of lifetimes at raised stress. */
@NullMarked
package org.fiable.analysis.accelerated;

import org.jspecify.annotations.NullMarked;
