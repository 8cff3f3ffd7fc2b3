/** Helpers for the engine's own use. Not API. */
@NullMarked
package org.sojourn.engine.task.internal;

import org.jspecify.annotations.NullMarked;
