/** The editable table. */
@NullMarked
package org.fiable.ui.view.grid;

import org.jspecify.annotations.NullMarked;
