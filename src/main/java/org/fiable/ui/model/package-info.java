/** The observable state of the window. Nothing here is a control. */
@NullMarked
package org.fiable.ui.model;

import org.jspecify.annotations.NullMarked;
