/** A transition's rows and terms, and sums over who is at risk. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.risk;

import org.jspecify.annotations.NullMarked;
