package org.sojourn.views.explorer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.node.NodeDescription;
import org.knime.node.impl.description.PortDescription;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.step.Run;
import org.sojourn.views.node.Scripts;
import org.sojourn.views.node.ViewNodeFactory;

/** The Multistate Patient Explorer. */
public final class ExplorerNodeFactory extends ViewNodeFactory<ExplorerParameters> {
    public ExplorerNodeFactory() {
        super(ExplorerParameters.class);
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup("Model", ModelPort.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return describe(
                "Multistate Patient Explorer",
                "explorer.png",
                "Shows at once what the model expects for a patient whom you describe, beside another.",
                """
                        <p>Execute the node and open its view. Set each patient's covariates and cohort, the state \
                        that they are in, and since when. The probabilities and their 95% intervals follow at once, \
                        and are those that the Transition Probability Predictor gives.</p>
                        <p>A difference between the two patients is what the model saw among patients like them. It \
                        does not say what changing a covariate, by treatment for instance, would do.</p>
                        <p>Put the node in a component to offer it as a data app. What is typed into the view is \
                        not saved.</p>""",
                List.of(PortDescription.fixedPort(
                        "Model", "A model from the Cox Transition Learner or from Model Reader.")),
                "Sojourn",
                "multistate",
                "prediction",
                "what if",
                "prognosis",
                "view",
                "data app",
                "MSMpred");
    }

    @Override
    protected byte[] execute(ExplorerParameters parameters, Run run) throws IOException {
        MultistateModel model = run.model(0);
        run.warn(model.warnings());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(bytes);
        return bytes.toByteArray();
    }

    @Override
    protected String page(byte[] content) {
        return Scripts.addTo(
                Scripts.resource(ExplorerNodeFactory.class, "explorer.html"),
                ExplorerNodeFactory.class,
                "echarts.common.min.js",
                "charts.js",
                "explorer.js");
    }

    @Override
    protected Optional<Object> service(Supplier<byte[]> content) {
        return Optional.of(new ExplorerService(content));
    }

    @Override
    protected boolean fitsReports() {
        return false;
    }
}
