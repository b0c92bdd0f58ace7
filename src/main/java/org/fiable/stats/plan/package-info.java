/** Test plans: each checks the rows, reduces them to lifetimes, and can simulate a new test. */
@NullMarked
package org.fiable.stats.plan;

import org.jspecify.annotations.NullMarked;
