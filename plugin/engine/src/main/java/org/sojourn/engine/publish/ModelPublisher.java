package org.sojourn.engine.publish;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.store.ModelFormat;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.publish.internal.Blur;
import org.sojourn.engine.publish.internal.Changes;
import org.sojourn.engine.publish.internal.Fidelity;
import org.sojourn.engine.publish.internal.Publication;
import org.sojourn.engine.task.Execution;

/**
 * Makes a model that may leave the hospital. It is built anew from summaries of groups of patients, and predicts like
 * any other.
 *
 * <pre>{@code
 * MultistateModel shared = ModelPublisher.defaults().publish(model, Execution.defaults()).model();
 * }</pre>
 */
public final class ModelPublisher implements Configurable<ModelPublisher> {
    private final Options options;

    private ModelPublisher(Options options) {
        this.options = options;
    }

    /** For groups of at least 10 people. */
    public static ModelPublisher defaults() {
        return new ModelPublisher(Options.declaredIn(PublisherOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public ModelPublisher withOptions(Options changed) {
        return new ModelPublisher(options.withAll(changed));
    }

    /** What the published model will be like. Its cohorts are not known until the small ones are left out. */
    public ModelSpec check(ModelSpec model) {
        SpecContent spec = ModelFormat.readSpec(model.toBytes());
        return ModelSpec.fromBytes(ModelFormat.specBytes(new SpecContent(
                spec.scheme(), spec.approach(), spec.clock(), spec.cohort(), List.of(), spec.covariates(), List.of())));
    }

    /** @throws SojournException if the model is of a kind that cannot be published, or rests on too few people */
    public PublicationResult publish(MultistateModel model, Execution execution) {
        int smallest = options.get(PublisherOptions.SMALLEST_GROUP);
        try {
            // From stored form to stored form, so that what is examined is all that a file holds.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            model.write(bytes);
            Changes changes = new Changes();
            ModelContent content = new Publication(
                            model, ModelFormat.read(bytes.toByteArray()), new Blur(smallest), changes)
                    .build(execution.part(0, 0.5));
            bytes.reset();
            ModelFormat.write(content, bytes);
            MultistateModel published = MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray()));
            return new PublicationResult(
                    published, model.warnings(), changes, Fidelity.of(model, published, execution.part(0.5, 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
