/** From a table and the options to the terms of a life–stress model: its stresses, steps, labels and levels. */
@NullMarked
package org.fiable.analysis.accelerated.design;

import org.jspecify.annotations.NullMarked;
