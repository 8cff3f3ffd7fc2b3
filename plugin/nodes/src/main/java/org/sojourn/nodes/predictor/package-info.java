/** The Transition Probability Predictor node. */
@NullMarked
package org.sojourn.nodes.predictor;

import org.jspecify.annotations.NullMarked;
