package org.sojourn.views.explorer;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.step.Parameters;

/** Only the version: everything is chosen in the view. */
@LoadDefaultsForAbsentFields
final class ExplorerParameters extends Parameters {
    @Override
    public Options options() {
        return Options.declaredIn(ExplorerParameters.class);
    }
}
