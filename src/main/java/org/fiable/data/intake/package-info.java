/** From a file's rows of text to a table with a proposed reading. */
@NullMarked
package org.fiable.data.intake;

import org.jspecify.annotations.NullMarked;
