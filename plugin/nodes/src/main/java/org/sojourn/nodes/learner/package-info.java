/** The Cox Transition Learner node. */
@NullMarked
package org.sojourn.nodes.learner;

import org.jspecify.annotations.NullMarked;
