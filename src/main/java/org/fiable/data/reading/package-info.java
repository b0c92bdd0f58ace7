/** What a table means, as values that a study saves: its layout, roles, meanings of labels and dates of observation. */
@NullMarked
package org.fiable.data.reading;

import org.jspecify.annotations.NullMarked;
