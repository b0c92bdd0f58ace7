/** The cells of a table, in columns of numbers, dates and text. */
@NullMarked
package org.fiable.data.cell;

import org.jspecify.annotations.NullMarked;
