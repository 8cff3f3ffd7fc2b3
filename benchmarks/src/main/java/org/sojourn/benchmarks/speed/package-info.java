/** Speed beside R, and growth with the number of patients. */
@NullMarked
package org.sojourn.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
