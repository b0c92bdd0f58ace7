/** Plots as JFreeChart charts, for the screen, pictures and PDF alike. */
@NullMarked
package org.fiable.render.chart;

import org.jspecify.annotations.NullMarked;
