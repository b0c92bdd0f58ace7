/** Maximum likelihood for any number of parameters. A model is a {@code Likelihood}; {@code Maximum} fits it. */
@NullMarked
package org.fiable.stats.fit.likelihood;

import org.jspecify.annotations.NullMarked;
