/** Risk sets, partial likelihood and its maximiser, shared with the steps that refit a model. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal;

import org.jspecify.annotations.NullMarked;
