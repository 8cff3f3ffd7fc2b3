package org.sojourn.views.explorer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.nodes.step.Run;
import org.sojourn.views.node.Scripts;
import org.sojourn.views.node.ViewNode;

/** Keeps the model, for the page to ask. */
final class ExplorerNode implements ViewNode<ExplorerParameters> {
    @Override
    public Class<ExplorerParameters> parameters() {
        return ExplorerParameters.class;
    }

    @Override
    public byte[] execute(ExplorerParameters parameters, Run run) throws IOException {
        MultistateModel model = run.model(0);
        run.warn(model.warnings());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(bytes);
        return bytes.toByteArray();
    }

    @Override
    public String page(byte[] content) {
        return Scripts.addTo(
                Scripts.resource(ExplorerNode.class, "explorer.html"),
                ExplorerNode.class,
                "echarts.common.min.js",
                "charts.js",
                "explorer.js");
    }

    @Override
    public Optional<Object> service(Supplier<byte[]> content) {
        return Optional.of(new ExplorerService(content));
    }

    @Override
    public boolean fitsReports() {
        return false;
    }
}
