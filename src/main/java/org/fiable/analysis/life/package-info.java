/** The analysis of lifetimes: fitted laws, model-free estimates, fit tests and groups. */
@NullMarked
package org.fiable.analysis.life;

import org.jspecify.annotations.NullMarked;
