/** Tables with their analyses, the file that keeps them, and the bundled samples. */
@NullMarked
package org.fiable.study;

import org.jspecify.annotations.NullMarked;
