package org.sojourn.nodes.expander;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.history.StateValueTable;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Expander. */
public final class ExpanderNodeFactory extends DefaultNodeFactory {
    static final int PATIENTS = 0;
    static final int SCHEME = 1;
    private static final int STATE_VALUES = 2;
    private static final String DESCRIPTION = """
            <p>Start here. Say which states patients can be in, such as ward, ventilation and discharge, \
            and where the table records them. The node finds the moves between them in the rows, and \
            gives each patient's path in the form that the other multistate nodes read.</p>
            <p>Exports are rarely clean. Moves on the same day are kept in order, and records that cannot \
            be true are left out. Nothing goes silently: look at the Problems output after each run.</p>""";

    public ExpanderNodeFactory() {
        super(new Declaration(
                        "Multistate Expander",
                        "expander.png",
                        NodeType.Manipulator,
                        "Turns a table of patients into the stays and moves that multistate models need.",
                        DESCRIPTION)
                .keywords("survival", "msprep", "long format", "patient pathway", "event history", "competing risks")
                .takesTable("Patients", "One row per patient, per stay, or per sighting in a state.")
                .takesOptionalTable(
                        "Scheme",
                        "The allowed transitions, one per row, in the columns from and to. It takes the place of the list in the dialog. Patients start in the first row's state unless the dialog says otherwise.")
                .givesTable(
                        "Expanded table",
                        "One row per stay and possible way out of it, with status 1 on the way taken. Filter or split it by patient, never by row.")
                .givesTable("Counts", "How many patients of each cohort made each move.")
                .givesTable(
                        "Problems",
                        "Everything that was changed or left out: patient, column, value, cause and action.")
                .givesFigure("State diagram", "The states, with the counts on the arrows.")
                .givesTable(
                        "Characteristics",
                        "The patients of each cohort described by their covariates, as in a paper's first table.")
                .givesAddedTable(
                        "Scheme table",
                        "One row per transition, with how often it is made and whether it is so rare that it may be an error. Filter or edit it, and connect it to the Scheme input of a copy of this node.")
                .givesSection()
                .takesAddedTable(
                        "State values",
                        "Unit names or codes in the column value, and the state that each means in the column state. They count beside those in the dialog.")
                .runs(ExpanderParameters.class, ExpanderNodeFactory::configure, ExpanderNodeFactory::execute));
    }

    private static void configure(ExpanderParameters settings, Setup setup) {
        ExpanderBinding options = new ExpanderBinding(settings);
        TableSpec patients = setup.patients(PATIENTS);
        if (setup.isConnected(STATE_VALUES)) {
            StateValueTable.check(setup.table(STATE_VALUES));
        }
        if (setup.isConnected(SCHEME)) {
            SchemeTable.check(setup.table(SCHEME));
            setup.give(options.expandedSpecWithoutScheme(patients));
        } else {
            Expander expander = options.expander();
            expander.check(patients);
            setup.give(expander.expandedSpec(patients));
        }
        setup.give(Expander.countsSpec(), Expander.problemsSpec(), Characteristics.spec());
        if (setup.hasFurtherOutput()) {
            setup.give(SchemeTable.COUNTED_SPEC);
        }
    }

    private static void execute(ExpanderParameters settings, Run run) {
        ExpanderBinding options = new ExpanderBinding(settings);
        Expander expander = run.isConnected(SCHEME)
                ? options.expander(SchemeTable.read(run.read(SCHEME, SchemeTable.COLUMNS)))
                : options.expander();
        if (run.isConnected(STATE_VALUES)) {
            expander = expander.with(
                    ExpanderOptions.STATE_VALUES,
                    StateValueTable.merged(
                            expander.options().get(ExpanderOptions.STATE_VALUES),
                            run.read(STATE_VALUES, StateValueTable.COLUMNS)));
        }
        Table patients = run.read(PATIENTS, expander.inputColumns(run.spec(PATIENTS)));
        Expansion expansion = expander.expand(patients, run.execution());
        Histories histories = expansion.histories();
        run.report().expansion(expansion);
        run.warn(expansion.warnings())
                .give(ExpandedTable.guarded(histories), histories.counts(), expansion.problems())
                .give(Figures.stateDiagram(histories))
                .give(Characteristics.describing(histories).table());
        if (run.hasFurtherOutput()) {
            run.give(SchemeTable.counted(histories));
        }
    }
}
