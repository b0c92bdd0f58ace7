/** The cells of a table, and how numbers, dates and words are written in them. */
@NullMarked
package org.fiable.data.cell;

import org.jspecify.annotations.NullMarked;
