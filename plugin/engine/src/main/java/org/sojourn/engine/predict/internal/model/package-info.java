/** A fitted model laid out for prediction, and the derivatives of a number in its estimates. */
@NullMarked
package org.sojourn.engine.predict.internal.model;

import org.jspecify.annotations.NullMarked;
