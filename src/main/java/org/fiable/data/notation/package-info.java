/** How people write numbers, dates, periods and words. */
@NullMarked
package org.fiable.data.notation;

import org.jspecify.annotations.NullMarked;
