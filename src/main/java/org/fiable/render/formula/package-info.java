/** Equations as LaTeX, as plain text, and typeset. */
@NullMarked
package org.fiable.render.formula;

import org.jspecify.annotations.NullMarked;
