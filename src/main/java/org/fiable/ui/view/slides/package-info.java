/** The presentation: a report as slides for a lecture hall. */
@NullMarked
package org.fiable.ui.view.slides;

import org.jspecify.annotations.NullMarked;
