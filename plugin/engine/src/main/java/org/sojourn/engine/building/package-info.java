/** Model building in one call: fit, Markov test and refit. */
@NullMarked
package org.sojourn.engine.building;

import org.jspecify.annotations.NullMarked;
