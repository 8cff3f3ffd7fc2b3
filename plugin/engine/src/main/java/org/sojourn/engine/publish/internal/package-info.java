/** Builds a published model part by part, as docs/publishing-method.md describes. Not API. */
@NullMarked
package org.sojourn.engine.publish.internal;

import org.jspecify.annotations.NullMarked;
