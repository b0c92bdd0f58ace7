/** A report on the screen. */
@NullMarked
package org.fiable.ui.view.results;

import org.jspecify.annotations.NullMarked;
