package org.sojourn.engine.publish;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.publish.internal.Changes;
import org.sojourn.engine.publish.internal.Fidelity;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;

/** A published model, with what was coarsened. Only the model may leave: the rest names what it hides. */
public final class PublicationResult {
    private static final double NOTABLE_CHANGE = 0.01;
    private static final double NOTABLY_NARROWER = 0.8;

    private final MultistateModel model;
    private final Table changes;
    private final double largestChange;
    private final double largestChangeAfterMove;
    private final List<String> warnings;

    PublicationResult(MultistateModel model, List<String> ofSource, Changes changes, Fidelity fidelity) {
        this.model = model;
        largestChange = fidelity.fromOrigin().size();
        largestChangeAfterMove = fidelity.afterMove().size();
        List<String> all = new ArrayList<>(ofSource);
        all.addAll(changes.warnings());
        String change = "A typical patient's probabilities change by at most " + inWords(fidelity.fromOrigin());
        changes.add("predictions", "", change);
        if (largestChange > NOTABLE_CHANGE) {
            all.add(change + " A model with fewer states or terms loses less.");
        }
        if (largestChangeAfterMove > 0) {
            String later = "For a typical patient who has just moved, probabilities change by up to "
                    + inWords(fidelity.afterMove());
            changes.add("predictions", "after a move", later);
            if (largestChangeAfterMove > NOTABLE_CHANGE) {
                all.add(later + " Tell those who will predict from a later state.");
            }
        }
        if (!Double.isNaN(fidelity.errorRatio())) {
            String errors = "A typical patient's standard errors are " + Words.fixed(fidelity.errorRatio(), 2)
                    + " times those of the original model.";
            changes.add("intervals", "", errors);
            if (fidelity.errorRatio() < NOTABLY_NARROWER) {
                all.add(Cautions.of(errors + " The published model's intervals are too narrow."));
            }
        }
        this.changes = changes.table();
        warnings = Cautions.first(all);
    }

    private static String inWords(Fidelity.Change change) {
        return Words.fixed(change.size(), 3) + change.where() + ".";
    }

    public static TableSpec changesSpec() {
        return Changes.SPEC;
    }

    public MultistateModel model() {
        return model;
    }

    /** A row for each part of the model that was coarsened or left out, and what that does to predictions. */
    public Table changes() {
        return changes;
    }

    /** The most that any probability moves for a patient with mean values and reference levels, in any cohort. */
    public double largestChange() {
        return largestChange;
    }

    /** The same for one who has just entered a later state, at the median time of such moves; 0 if there is none. */
    public double largestChangeAfterMove() {
        return largestChangeAfterMove;
    }

    public List<String> warnings() {
        return warnings;
    }
}
