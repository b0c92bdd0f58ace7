/** The manual, inside the program. */
@NullMarked
package org.fiable.ui.view.help;

import org.jspecify.annotations.NullMarked;
