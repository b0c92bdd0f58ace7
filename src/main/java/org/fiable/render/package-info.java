/** Draws reports as text, JSON, tables and files. Nothing here computes a statistic. */
@NullMarked
package org.fiable.render;

import org.jspecify.annotations.NullMarked;
