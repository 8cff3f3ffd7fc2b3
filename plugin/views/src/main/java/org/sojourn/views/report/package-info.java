/** The Multistate Report node. */
@NullMarked
package org.sojourn.views.report;

import org.jspecify.annotations.NullMarked;
