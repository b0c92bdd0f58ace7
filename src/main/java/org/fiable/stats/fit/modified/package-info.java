/** Limits by the modified signed root r* of the likelihood ratio, for one fit or for several independent ones. */
@NullMarked
package org.fiable.stats.fit.modified;

import org.jspecify.annotations.NullMarked;
