package org.sojourn.driver;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;

/** Loads a saved workflow, and writes down what its nodes hold and what they promise when they are reset. */
final class Inspection {
    private final Path folder;

    private Inspection(Path folder) {
        this.folder = folder;
    }

    static void write(Path workflow, Path folder) throws Exception {
        Inspection inspection = new Inspection(folder);
        try (OpenWorkflow open = new OpenWorkflow(workflow)) {
            for (NodeContainer node : open.nodes()) {
                inspection.state(node);
            }
            List<NodeContainer> nodes = new ArrayList<>(open.sojournNodes());
            for (NodeContainer node : nodes) {
                inspection.outputs(node);
                inspection.view(node, open.manager);
                inspection.specs(node, "executed");
                inspection.dialog(node, "dialog");
            }
            // From the last to the first, so that each is configured while its inputs are still there.
            Collections.reverse(nodes);
            for (NodeContainer node : nodes) {
                open.manager.resetAndConfigureNode(node.getID());
                inspection.specs(node, "configured");
            }
            open.manager.resetAndConfigureAll();
            for (NodeContainer node : nodes) {
                inspection.specs(node, "unrun");
                inspection.dialog(node, "dialog-unrun");
            }
        }
    }

    private void state(NodeContainer node) throws IOException {
        Files.writeString(file(node, "name.txt"), node.getName());
        Files.writeString(
                file(node, "executed.txt"),
                String.valueOf(node.getNodeContainerState().isExecuted()));
        Files.writeString(file(node, "message.txt"), node.getNodeMessage().getMessage());
    }

    private void outputs(NodeContainer node) throws IOException, ReflectiveOperationException {
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            PortObject output = node.getOutPort(port).getPortObject();
            if (output instanceof BufferedDataTable table) {
                table(table, file(node, port + ".csv"));
            } else if (output instanceof ImagePortObject image) {
                PNGImageContent png = (PNGImageContent) ((ImageValue) image.toDataCell()).getImageContent();
                Files.write(file(node, port + ".png"), png.getByteArray());
            } else if (output != null) {
                Files.writeString(file(node, port + ".txt"), output.getSummary());
                if (output.getClass().getName().startsWith("org.sojourn.")) {
                    Files.write(file(node, port + ".html"), Views.of(node, port).page());
                }
            }
        }
    }

    /** The view is read after the node was copied, since a copy must neither show nor take its results. */
    private void view(NodeContainer node, WorkflowManager workflow) throws ReflectiveOperationException, IOException {
        if (Views.hasView(node) && node.getNodeContainerState().isExecuted()) {
            WorkflowCopyContent pasted = workflow.copyFromAndPasteHere(
                    workflow,
                    WorkflowCopyContent.builder().setNodeIDs(node.getID()).build());
            Files.write(
                    file(node, "copy.html"),
                    Views.of(workflow.getNodeContainer(pasted.getNodeIDs()[0])).page());
            Files.write(file(node, "view.html"), Views.of(node).page());
            if (node.getName().endsWith("Explorer")) {
                Files.writeString(file(node, "answer.txt"), Views.of(node).call("form"));
            }
        }
    }

    private static void table(BufferedDataTable table, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file);
                RowCursor cursor = table.cursor()) {
            out.write(line(table.getDataTableSpec().stream().map(DataColumnSpec::getName)));
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                out.write(line(IntStream.range(0, row.getNumColumns())
                        .mapToObj(row::getAsDataCell)
                        .map(cell -> cell.isMissing() ? "" : cell.toString())));
            }
        }
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> '"' + cell.replace("\"", "\"\"") + '"').collect(Collectors.joining(",", "", "\n"));
    }

    /** One line per column, and one per column property. No file stands for no spec. */
    private void specs(NodeContainer node, String when) throws IOException {
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            PortObjectSpec spec = node.getOutPort(port).getPortObjectSpec();
            if (spec != null) {
                List<String> lines = spec instanceof DataTableSpec table
                        ? table.stream().flatMap(Inspection::describe).toList()
                        : List.of(spec.getClass().getName());
                Files.write(file(node, port + "." + when + ".spec"), lines);
            }
        }
    }

    private static Stream<String> describe(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        return Stream.concat(
                Stream.of(column.getName() + ": "
                        + column.getType().getCellClass().getSimpleName()),
                Collections.list(properties.properties()).stream()
                        .map(key ->
                                "property of " + column.getName() + ": " + key + "=" + properties.getProperty(key)));
    }

    /** The data that the dialog's page starts from. KNIME has no public way to it, hence the reflection. */
    private void dialog(NodeContainer node, String name) throws ReflectiveOperationException, IOException {
        if (!Views.hasDialog(node)) {
            return;
        }
        Class<?> wrapper = Class.forName("org.knime.core.webui.node.NodeWrapper");
        Class<?> dialogs = Class.forName("org.knime.core.webui.node.dialog.NodeDialogManager");
        Object services = dialogs.getMethod("getDataServiceManager")
                .invoke(dialogs.getMethod("getInstance").invoke(null));
        Object wrapped = wrapper.getMethod("of", NodeContainer.class).invoke(null, node);
        Files.writeString(file(node, name + ".json"), (String)
                services.getClass().getMethod("callInitialDataService", wrapper).invoke(services, wrapped));
        services.getClass().getMethod("deactivateDataServices", wrapper).invoke(services, wrapped);
        Files.writeString(
                file(node, "icon.txt"),
                String.valueOf(OpenWorkflow.factory(node).getIcon()));
    }

    private Path file(NodeContainer node, String name) throws IOException {
        return Files.createDirectories(
                        folder.resolve(String.valueOf(node.getID().getIndex())))
                .resolve(name);
    }
}
