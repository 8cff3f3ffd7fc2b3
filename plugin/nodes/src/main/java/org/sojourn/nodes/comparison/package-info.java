/** The Multistate Cohort Comparison node. */
@NullMarked
package org.sojourn.nodes.comparison;

import org.jspecify.annotations.NullMarked;
