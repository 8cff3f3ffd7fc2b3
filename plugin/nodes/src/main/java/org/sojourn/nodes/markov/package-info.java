/** The Markov Global Test node. */
@NullMarked
package org.sojourn.nodes.markov;

import org.jspecify.annotations.NullMarked;
