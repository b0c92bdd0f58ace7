/** Lifetimes as every method sees them, whatever plan produced them. */
@NullMarked
package org.fiable.stats.sample;

import org.jspecify.annotations.NullMarked;
