/** What the user's commands do. Dialogs and the executor are passed in, so that these run without a window. */
@NullMarked
package org.fiable.ui.controller;

import org.jspecify.annotations.NullMarked;
