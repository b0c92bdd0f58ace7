/** Systems of independent components, evaluated exactly with a decision diagram. */
@NullMarked
package org.fiable.stats.system;

import org.jspecify.annotations.NullMarked;
