/** The command line. */
@NullMarked
package org.fiable.cli;

import org.jspecify.annotations.NullMarked;
