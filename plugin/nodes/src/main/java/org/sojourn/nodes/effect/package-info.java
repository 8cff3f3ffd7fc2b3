/** The Multistate Hazard Ratios node. */
@NullMarked
package org.sojourn.nodes.effect;

import org.jspecify.annotations.NullMarked;
