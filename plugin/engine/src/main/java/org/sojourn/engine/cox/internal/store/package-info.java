/** Models as bytes. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.store;

import org.jspecify.annotations.NullMarked;
