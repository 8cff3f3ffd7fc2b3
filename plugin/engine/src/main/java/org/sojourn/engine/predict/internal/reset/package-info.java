/** The solver of the reset clock. docs/solvers.md derives it. */
@NullMarked
package org.sojourn.engine.predict.internal.reset;

import org.jspecify.annotations.NullMarked;
