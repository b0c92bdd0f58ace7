/** Reads files and pasted text into tables. What cannot be read in one way only is asked about, never guessed. */
@NullMarked
package org.fiable.data.read;

import org.jspecify.annotations.NullMarked;
