/** The test plan and the options of an analysis. */
@NullMarked
package org.fiable.ui.view.options;

import org.jspecify.annotations.NullMarked;
