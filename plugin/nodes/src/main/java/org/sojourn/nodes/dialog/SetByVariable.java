package org.sojourn.nodes.dialog;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.NodeParametersMigration;

/**
 * Lets a flow variable set an optional number whose box is not ticked. KNIME saves such a number as 0 beside a flag,
 * and would ignore the variable, so any other number there has come from one.
 */
public abstract class SetByVariable implements NodeParametersMigration<Optional<Double>> {
    private final String field;

    protected SetByVariable(String field) {
        this.field = field;
    }

    @Override
    public List<ConfigMigration<Optional<Double>>> getConfigMigrations() {
        return List.of(ConfigMigration.builder(
                        settings -> Optional.of(settings.getDouble(field, 0)).filter(value -> value != 0))
                .withMatcher(settings -> !settings.getBoolean(field + "_is_present", false))
                .build());
    }
}
