/** The result of an analysis, as data that every output draws. */
@NullMarked
package org.fiable.report;

import org.jspecify.annotations.NullMarked;
