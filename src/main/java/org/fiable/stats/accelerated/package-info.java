/** Lifetimes whose scale depends on a stress. */
@NullMarked
package org.fiable.stats.accelerated;

import org.jspecify.annotations.NullMarked;
