/** Chooses, fits and tests each transition's terms. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.select;

import org.jspecify.annotations.NullMarked;
