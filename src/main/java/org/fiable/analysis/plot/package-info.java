/** Parts of plots that several analyses draw. */
@NullMarked
package org.fiable.analysis.plot;

import org.jspecify.annotations.NullMarked;
