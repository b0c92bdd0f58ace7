/** Several samples at once: groups compared, and failure modes. */
@NullMarked
package org.fiable.analysis.life.groups;

import org.jspecify.annotations.NullMarked;
