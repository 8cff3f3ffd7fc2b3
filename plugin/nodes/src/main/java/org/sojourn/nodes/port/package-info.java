/** The ports that carry a multistate model and report sections. Saved workflows and model files name these classes. */
@NullMarked
package org.sojourn.nodes.port;

import org.jspecify.annotations.NullMarked;
