/** What was observed, and how well a model predicts it. */
@NullMarked
package org.sojourn.engine.validate;

import org.jspecify.annotations.NullMarked;
