/** Multiple imputation of missing covariates, from the other covariates and the outcomes. */
@NullMarked
package org.sojourn.engine.cox.internal.impute;

import org.jspecify.annotations.NullMarked;
