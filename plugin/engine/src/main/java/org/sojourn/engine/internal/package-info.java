/** Helpers that several steps share, each once. They know nothing of histories or models. Not API. */
@NullMarked
package org.sojourn.engine.internal;

import org.jspecify.annotations.NullMarked;
