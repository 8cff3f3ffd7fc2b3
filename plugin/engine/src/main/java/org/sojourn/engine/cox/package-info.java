/** One Cox model per transition: the Learner, its options, and the fitted multistate model. */
@NullMarked
package org.sojourn.engine.cox;

import org.jspecify.annotations.NullMarked;
