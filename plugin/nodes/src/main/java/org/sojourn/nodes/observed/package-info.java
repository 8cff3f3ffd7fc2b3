/** The Aalen-Johansen Estimator node. */
@NullMarked
package org.sojourn.nodes.observed;

import org.jspecify.annotations.NullMarked;
