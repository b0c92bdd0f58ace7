/** Puts the window together from its models, controllers and views. */
@NullMarked
package org.fiable.ui;

import org.jspecify.annotations.NullMarked;
