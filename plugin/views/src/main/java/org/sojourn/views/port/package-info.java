/** The views of Sojourn's ports. */
@NullMarked
package org.sojourn.views.port;

import org.jspecify.annotations.NullMarked;
