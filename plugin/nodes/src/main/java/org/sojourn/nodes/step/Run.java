package org.sojourn.nodes.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.report.ReportSections;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;
import org.sojourn.engine.task.Version;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.port.SectionPort;
import org.sojourn.nodes.table.Specs;
import org.sojourn.nodes.table.TableReader;
import org.sojourn.nodes.table.TableWriter;

/** One execution of a node: its inputs, its warnings, and its outputs, which are given in the order of the ports. */
public final class Run {
    /** Where reading ends and where writing starts, on the progress bar. */
    private static final double READ = 0.2;

    private static final double COMPUTED = 0.8;

    private final @Nullable PortObject[] inputs;
    private final PortType[] outputs;
    private final ExecutionContext context;
    private final BiConsumer<Integer, PortObject> output;
    private final Report report = new Report("", Version.current());
    private final List<MultistateModel> models = new ArrayList<>();
    private final Execution whole;
    private final Set<String> warnings = new LinkedHashSet<>();

    private int nextPort;

    public Run(
            @Nullable PortObject[] inputs,
            PortType[] outputs,
            ExecutionContext context,
            BiConsumer<Integer, PortObject> output) {
        this.outputs = outputs;
        this.inputs = inputs;
        this.context = context;
        this.output = output;
        whole = KnimeMonitor.execution(context);
        for (PortObject input : inputs) {
            if (input instanceof ModelPort port) {
                models.add(port.model());
            }
        }
        // A step that takes two models says whose each warning is.
        if (models.size() == 1) {
            warn(models.get(0).warnings().stream().filter(Cautions::is).toList());
        }
    }

    /** Does the node's work, adds its report section if that is wanted, and shows its warnings. */
    public void perform(Consumer<Run> work, Consumer<String> warning)
            throws CanceledExecutionException, KNIMEException {
        try {
            work.accept(this);
            if (nextPort < outputs.length) {
                context.setMessage("Drawing");
                ReportSections sections = report.warnings(warnings).sections(models, whole.part(COMPUTED, 1));
                output.accept(nextPort, new SectionPort(sections));
            }
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (SojournException e) {
            // KNIME logs a failure's stack trace, which for bad input would only bury the message.
            KNIMEException failure = new KNIMEException(String.valueOf(e.getMessage()));
            failure.setStackTrace(new StackTraceElement[0]);
            throw failure;
        }
        if (!warnings.isEmpty()) {
            // KNIME shows only a node's last warning, so all go into one.
            warning.accept(String.join("\n", warnings()));
        }
    }

    /** For the engine's step. */
    public Execution execution() {
        context.setMessage("Computing");
        return whole.part(READ, COMPUTED);
    }

    public boolean isConnected(int port) {
        return port < inputs.length && inputs[port] != null;
    }

    public MultistateModel model(int port) {
        return ((ModelPort) Objects.requireNonNull(inputs[port])).model();
    }

    public TableSpec spec(int port) {
        return Specs.toEngine(knimeTable(port).getDataTableSpec());
    }

    public Table read(int port) {
        return read(port, spec(port).names());
    }

    public Table read(int port, Collection<String> columns) {
        context.setMessage("Reading");
        return TableReader.read(knimeTable(port), columns, whole.part(0, READ / 2));
    }

    /** Reads an expanded table, with no other covariates than the given ones and its cohort. */
    public Histories histories(int port, Collection<String> covariates) {
        TableSpec spec = spec(port);
        List<String> columns = new ArrayList<>(spec.names());
        columns.removeAll(ExpandedTable.covariates(spec).names());
        columns.addAll(covariates);
        ExpandedTable.cohort(spec).ifPresent(columns::add);
        ExpandedTable.origins(spec).ifPresent(columns::add);
        Histories histories = Histories.of(read(port, columns), whole.part(READ / 2, READ));
        warn(histories.warnings());
        return histories;
    }

    /** Those of the inputs that carry report sections. */
    public List<ReportSections> sections() {
        return Arrays.stream(inputs)
                .flatMap(input -> input instanceof SectionPort port ? Stream.of(port.sections()) : Stream.empty())
                .toList();
    }

    /** Takes the results for the node's report section. That costs nothing unless the user has added its port. */
    public Report report() {
        return report;
    }

    /** Whether the user has added an optional output after those given so far. */
    public boolean hasFurtherOutput() {
        return nextPort < outputs.length && !outputs[nextPort].equals(SectionPort.TYPE);
    }

    public Run give(MultistateModel model) {
        models.add(model);
        output.accept(nextPort++, new ModelPort(model));
        return this;
    }

    public Run give(Table... tables) {
        context.setMessage("Writing");
        for (Table table : tables) {
            try (TableWriter writer = writer(table.spec())) {
                writer.append(table, whole.part(COMPUTED, 1));
                give(writer);
            }
        }
        return this;
    }

    /** For rows that are streamed out while the engine works. */
    public TableWriter writer(TableSpec spec) {
        return new TableWriter(spec, context);
    }

    public Run give(TableWriter streamed) {
        output.accept(nextPort++, streamed.finish());
        return this;
    }

    public Run give(Figure figure) {
        whole.checkCancelled();
        context.setMessage("Drawing");
        output.accept(nextPort++, new ImagePortObject(new PNGImageContent(figure.png()), Setup.PNG));
        return warn(figure.warnings());
    }

    public Run warn(List<String> sentences) {
        warnings.addAll(sentences);
        return this;
    }

    public List<String> warnings() {
        return Cautions.first(warnings);
    }

    private BufferedDataTable knimeTable(int port) {
        return (BufferedDataTable) Objects.requireNonNull(inputs[port]);
    }
}
