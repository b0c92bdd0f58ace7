/** Files and pasted text, read into the cells of a table. */
@NullMarked
package org.fiable.data.source;

import org.jspecify.annotations.NullMarked;
