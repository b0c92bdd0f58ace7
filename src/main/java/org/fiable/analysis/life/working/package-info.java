/** The equations behind the values of a life analysis. */
@NullMarked
package org.fiable.analysis.life.working;

import org.jspecify.annotations.NullMarked;
