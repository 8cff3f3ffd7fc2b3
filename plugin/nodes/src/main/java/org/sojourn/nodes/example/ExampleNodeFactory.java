package org.sojourn.nodes.example;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.table.Table;
import org.sojourn.nodes.example.ExampleParameters.Cohort;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Example Data. */
public final class ExampleNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Gives a simulated hospital cohort or a real haematology cohort, with all that an analysis \
            needs. Connect Patients and Scheme to the two inputs of a Multistate Expander.</p>
            <p>For the MGUS cohort, give the Expander the columns ptime and pstat for PCM, and \
            futime and death for Death.</p>
            <p>For the bed export, leave the Scheme unconnected: the Expander guesses the columns, and each \
            unit is a state until you group them under State values.</p>""";

    public ExampleNodeFactory() {
        super(new Declaration(
                        "Multistate Example Data",
                        "example.png",
                        NodeType.Source,
                        "Gives example patients, so that a first multistate workflow needs no file.",
                        DESCRIPTION)
                .keywords("demo", "sample", "simulated", "hospital", "mgus2", "survival")
                .givesTable("Patients", "One row per patient, with a time and a status column per state.")
                .givesTable("Profiles", "A few typical patients to predict for.")
                .givesTable("Current patients", "Patients who are still under care, for an occupancy forecast.")
                .givesTable("Scheme", "The allowed transitions, for the Expander's second input.")
                .runs(ExampleParameters.class, ExampleNodeFactory::configure, ExampleNodeFactory::execute));
    }

    private static void configure(ExampleParameters settings, Setup setup) {
        Example example = example(settings);
        setup.give(
                example.patients().spec(),
                example.profiles().spec(),
                example.currentPatients().spec(),
                SchemeTable.SPEC);
    }

    private static void execute(ExampleParameters settings, Run run) {
        Example example = settings.example == Cohort.BEDS ? Examples.beds(settings.toEngine()) : example(settings);
        Table patients = settings.example == Cohort.HOSPITAL
                ? settings.toEngine().simulate(run.execution())
                : example.patients();
        run.give(
                patients,
                example.profiles(),
                example.currentPatients(),
                SchemeTable.of(example.expander().scheme().orElseThrow()));
    }

    /** No column depends on the number of patients, so one is enough here, and configure stays quick. */
    private static Example example(ExampleParameters settings) {
        return switch (settings.example) {
            case HOSPITAL -> Examples.hospital(settings.toEngine().withPatients(1));
            case BEDS -> Examples.beds(settings.toEngine().withPatients(1));
            case MGUS2 -> Examples.mgus2();
        };
    }
}
