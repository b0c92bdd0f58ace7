/** Derives lives and histories from a table's cells, as its reading says. Each layout checks its own rows. */
@NullMarked
package org.fiable.data.layout;

import org.jspecify.annotations.NullMarked;
