/** The dialogs and their forms. */
@NullMarked
package org.fiable.ui.view.dialog;

import org.jspecify.annotations.NullMarked;
