/** What all analyses share: options, effort, and the wording of estimates. An analysis turns data and options into a report. */
@NullMarked
package org.fiable.analysis;

import org.jspecify.annotations.NullMarked;
