/** The panel that shows what a table means, and lets that be changed. */
@NullMarked
package org.fiable.ui.view.reading;

import org.jspecify.annotations.NullMarked;
