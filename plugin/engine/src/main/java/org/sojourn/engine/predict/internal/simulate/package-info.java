/** Draws stays and paths. */
@NullMarked
package org.sojourn.engine.predict.internal.simulate;

import org.jspecify.annotations.NullMarked;
