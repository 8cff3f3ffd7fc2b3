/** The Learner's settings, checked against the table at hand. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.plan;

import org.jspecify.annotations.NullMarked;
