package org.sojourn.nodes.simulator;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.ProfileParameters;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class SimulatorParameters extends Parameters {
    @Section(title = "Paths")
    interface PathsSection {}

    @Section(title = "Where the patients are now")
    @After(PathsSection.class)
    interface ProfilesSection {}

    @Layout(PathsSection.class)
    @Widget(title = "Paths per profile", description = "How many possible futures to draw for each row.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int paths = PathSimulator.defaults().paths();

    @Layout(PathsSection.class)
    @Widget(
            title = "Horizon",
            description =
                    "The time since the origin at which paths stop. They never go past the follow-up of the model's patients.")
    @Migration(HorizonVariable.class)
    Optional<Double> horizon = Optional.empty();

    static final class HorizonVariable extends SetByVariable {
        HorizonVariable() {
            super("horizon");
        }
    }

    @Layout(PathsSection.class)
    @Widget(title = "Seed", description = Help.SEED)
    long seed = PathSimulator.defaults().seed();

    @Layout(ProfilesSection.class)
    ProfileParameters profiles = new ProfileParameters();

    @Override
    public Options options() {
        return Fields.read(this, PathSimulator.defaults().options());
    }

    PathSimulator toEngine() {
        return PathSimulator.defaults().withOptions(options());
    }
}
