/** The global test of the Markov property (Titman and Putter, 2022). */
@NullMarked
package org.sojourn.engine.markov;

import org.jspecify.annotations.NullMarked;
