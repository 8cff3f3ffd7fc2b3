package org.sojourn.views.explorer;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.sojourn.nodes.step.Parameters;

/** Only the version: everything is chosen in the view. */
@LoadDefaultsForAbsentFields
final class ExplorerParameters extends Parameters {}
