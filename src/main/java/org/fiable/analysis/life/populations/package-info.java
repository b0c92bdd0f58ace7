/** More than one population: whether the data show two parts, what those are, and which part each unit belongs to. */
@NullMarked
package org.fiable.analysis.life.populations;

import org.jspecify.annotations.NullMarked;
