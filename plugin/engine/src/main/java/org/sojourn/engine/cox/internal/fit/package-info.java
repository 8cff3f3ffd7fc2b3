/** The partial likelihood and its maximum, for the Learner and the steps that refit a model. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.fit;

import org.jspecify.annotations.NullMarked;
