package org.sojourn.nodes.step;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.migration.NodeParametersMigration;
import org.sojourn.engine.option.Options;

/**
 * A node's settings. Field and enum constant names are saved in workflows, so they never change. A field added later
 * loads with its initial value, which must keep the old behaviour.
 *
 * <p>Give every {@code String[]} a {@code @TwinlistWidget}. The combo box that it gets otherwise never shows provided
 * choices in KNIME 5.8.
 */
public abstract class Parameters implements NodeParameters {
    private static final int VERSION = 2;

    /** Raised by a release that adds settings, since an older one would ignore them and give other numbers. */
    @Migration(Current.class)
    int settingsVersion = VERSION;

    /** Older settings gain the new ones as they load, and are saved again as this version. */
    static final class Current implements NodeParametersMigration<Integer> {
        @Override
        public List<ConfigMigration<Integer>> getConfigMigrations() {
            return List.of(ConfigMigration.builder(settings -> VERSION)
                    .withMatcher(settings -> settings.getInt("settingsVersion", 1) < VERSION)
                    .build());
        }
    }

    /** Not saved, so it is shown only until the user has applied the dialog. */
    private transient String guessNotice = "";

    /** What the fields say, in the engine's terms. {@link Fields#read} does most of it. A view has none. */
    public Options options() {
        return Options.declaredIn();
    }

    protected final void noteGuess(String guesses) {
        guessNotice = "Guessed " + guesses + ". Open the dialog to confirm.";
    }

    final List<String> guessWarnings() {
        return guessNotice.isEmpty() ? List.of() : List.of(guessNotice);
    }

    /** All other checks are the engine's. They run in configure, and so cover values from flow variables too. */
    @Override
    public final void validate() throws InvalidSettingsException {
        if (settingsVersion > VERSION) {
            throw new InvalidSettingsException("These settings have version " + settingsVersion
                    + ", and this release of Sojourn reads up to version " + VERSION + ". Update Sojourn.");
        }
    }
}
