/** The controls of the window. */
@NullMarked
package org.fiable.ui.view;

import org.jspecify.annotations.NullMarked;
