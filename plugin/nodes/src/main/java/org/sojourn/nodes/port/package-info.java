/** The port that carries a multistate model. Saved workflows and model files name these classes. */
@NullMarked
package org.sojourn.nodes.port;

import org.jspecify.annotations.NullMarked;
