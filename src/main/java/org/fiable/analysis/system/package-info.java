/** The analysis of a system of components, and the edits that build its block diagram. */
@NullMarked
package org.fiable.analysis.system;

import org.jspecify.annotations.NullMarked;
