/** One patient under a model, and what the solver of either clock tells of the patient's future. */
@NullMarked
package org.sojourn.engine.predict.internal.course;

import org.jspecify.annotations.NullMarked;
