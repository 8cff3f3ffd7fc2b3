/** The Cox Transition Diagnostics node. */
@NullMarked
package org.sojourn.nodes.diagnostics;

import org.jspecify.annotations.NullMarked;
