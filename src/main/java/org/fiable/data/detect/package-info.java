/** Proposes a reading for a table, with its doubts, from its headers and values. The word lists are resources. */
@NullMarked
package org.fiable.data.detect;

import org.jspecify.annotations.NullMarked;
