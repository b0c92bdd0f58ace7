/** The families of laws that can be fitted, each declaring what it can do. */
@NullMarked
package org.fiable.stats.fit.model;

import org.jspecify.annotations.NullMarked;
