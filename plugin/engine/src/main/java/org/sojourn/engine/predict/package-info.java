/** What a model says will happen to patients: state probabilities, length of stay, occupancy and simulated paths. */
@NullMarked
package org.sojourn.engine.predict;

import org.jspecify.annotations.NullMarked;
