package org.sojourn.nodes.expander;

import java.util.List;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.NodeParametersMigration;

/** Version 1 saved the box for inferring as ticked, but hid and ignored it for a wide table. Such a node keeps its list. */
final class ListedInSavedWideNodes implements NodeParametersMigration<Boolean> {
    @Override
    public List<ConfigMigration<Boolean>> getConfigMigrations() {
        return List.of(ConfigMigration.builder(settings -> !isEarlyAndWide(settings))
                .withMatcher(settings -> isEarlyAndWide(settings) || !settings.containsKey("inferScheme"))
                .build());
    }

    private static boolean isEarlyAndWide(NodeSettingsRO settings) {
        return settings.getInt("settingsVersion", 1) == 1
                && settings.getString("layout", "WIDE").equals("WIDE");
    }
}
