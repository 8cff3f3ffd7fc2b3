/** The solver of the forward clock. docs/solvers.md derives it. */
@NullMarked
package org.sojourn.engine.predict.internal.forward;

import org.jspecify.annotations.NullMarked;
