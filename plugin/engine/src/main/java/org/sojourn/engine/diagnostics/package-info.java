/** Checks of proportional hazards and of log-linearity, transition by transition. */
@NullMarked
package org.sojourn.engine.diagnostics;

import org.jspecify.annotations.NullMarked;
