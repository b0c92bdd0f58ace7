/** Laws fitted to lifetimes: their estimates, findings, tables and plots. */
@NullMarked
package org.fiable.analysis.life.parametric;

import org.jspecify.annotations.NullMarked;
