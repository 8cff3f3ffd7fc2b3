/** What is made of patients' courses: intervals, lengths of stay and counts. */
@NullMarked
package org.sojourn.engine.predict.internal.summary;

import org.jspecify.annotations.NullMarked;
