/** The options that several analyses have, and the parsing of their values. */
@NullMarked
package org.fiable.analysis.options;

import org.jspecify.annotations.NullMarked;
