/** What a fitted model holds, as plain records. Their components, in order, are the stored format. Not API. */
@NullMarked
package org.sojourn.engine.cox.internal.model;

import org.jspecify.annotations.NullMarked;
