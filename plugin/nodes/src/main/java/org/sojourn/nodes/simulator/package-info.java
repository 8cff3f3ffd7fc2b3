/** The Multistate Path Simulator node. */
@NullMarked
package org.sojourn.nodes.simulator;

import org.jspecify.annotations.NullMarked;
