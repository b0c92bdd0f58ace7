/** Words and numbers for users: deferred messages, their bundles, and number formats. */
@NullMarked
package org.fiable.text;

import org.jspecify.annotations.NullMarked;
