/** The Multistate Patient Explorer node. */
@NullMarked
package org.sojourn.views.explorer;

import org.jspecify.annotations.NullMarked;
