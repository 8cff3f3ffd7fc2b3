/** Makes of a model, which is patient data, one that may leave the hospital. */
@NullMarked
package org.sojourn.engine.publish;

import org.jspecify.annotations.NullMarked;
