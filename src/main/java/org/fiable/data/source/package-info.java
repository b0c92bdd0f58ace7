/** Files and pasted text, split into rows of text. */
@NullMarked
package org.fiable.data.source;

import org.jspecify.annotations.NullMarked;
