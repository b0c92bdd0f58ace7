/** Tables of failure data: columns with roles, edits to them, and what their rows mean. */
@NullMarked
package org.fiable.data;

import org.jspecify.annotations.NullMarked;
