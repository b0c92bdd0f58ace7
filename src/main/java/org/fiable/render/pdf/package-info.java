/** The paged report, with vector plots and text that can be selected. */
@NullMarked
package org.fiable.render.pdf;

import org.jspecify.annotations.NullMarked;
