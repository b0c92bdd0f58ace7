/** What a fitted law says of the future: failures among the survivors, and age replacement. */
@NullMarked
package org.fiable.analysis.life.forecast;

import org.jspecify.annotations.NullMarked;
