/** Hazard ratios and baseline hazards, read from a fitted model. */
@NullMarked
package org.sojourn.engine.effect;

import org.jspecify.annotations.NullMarked;
