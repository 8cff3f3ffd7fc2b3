package org.sojourn.nodes.publisher;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.publish.ModelPublisher;
import org.sojourn.engine.publish.PublisherOptions;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class PublisherParameters extends Parameters {
    @Widget(
            title = "Smallest group",
            description =
                    "No number in the published model rests on fewer people than this, from 5 to 100. A larger group hides more, and moves predictions more.")
    int smallestGroup = PublisherOptions.SMALLEST_GROUP.byDefault();

    @Override
    public Options options() {
        return Fields.read(this, ModelPublisher.defaults().options());
    }

    ModelPublisher toEngine() {
        return ModelPublisher.defaults().withOptions(options());
    }
}
