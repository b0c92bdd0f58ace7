/** The editor of a system's block diagram. */
@NullMarked
package org.fiable.ui.view.diagram;

import org.jspecify.annotations.NullMarked;
