/** Writing files without ever leaving half of one, and saying why a file could not be used. */
@NullMarked
package org.fiable.io;

import org.jspecify.annotations.NullMarked;
