package org.sojourn.nodes.publisher;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.publish.PublicationResult;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Model Publisher. */
public final class PublisherNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final String DESCRIPTION = """
            <p>An ordinary model is patient data: single patients' covariates and the times of their \
            moves can be worked out from it. In a published model no number rests on fewer people than the \
            smallest group, nor does the difference of two. It predicts like any other, with intervals.</p>
            <p>It does not hide what is true of a whole group, and does not protect against someone who \
            knows all the other patients or has two models of nearly the same patients.</p>
            <p>Save it with Model Writer, and send only that file. A saved workflow holds the ordinary \
            model too.</p>""";

    public PublisherNodeFactory() {
        super(new Declaration(
                        "Multistate Model Publisher",
                        "publisher.png",
                        NodeType.Manipulator,
                        "Makes a model that may leave the hospital.",
                        DESCRIPTION)
                .keywords("multistate", "privacy", "disclosure", "anonymise", "anonymize", "share", "export")
                .takesModel()
                .givesModel("Published model", "For Model Writer, or for the other multistate nodes.")
                .givesTable(
                        "What was coarsened",
                        "Each change, and how far predictions move. It names what the model hides, so keep it.")
                .givesSection()
                .runs(PublisherParameters.class, PublisherNodeFactory::configure, PublisherNodeFactory::execute));
    }

    private static void configure(PublisherParameters settings, Setup setup) {
        setup.give(settings.toEngine().check(setup.model(MODEL))).give(PublicationResult.changesSpec());
    }

    private static void execute(PublisherParameters settings, Run run) {
        PublicationResult result = settings.toEngine().publish(run.model(MODEL), run.execution());
        run.report().publication(result);
        run.warn(result.warnings()).give(result.model()).give(result.changes());
    }
}
