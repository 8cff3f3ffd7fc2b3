/** A model in words and tables. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.text;

import org.jspecify.annotations.NullMarked;
