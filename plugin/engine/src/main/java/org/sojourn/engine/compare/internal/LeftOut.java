package org.sojourn.engine.compare.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/** Counts the patients whom a model cannot predict, by reason. */
final class LeftOut {
    private static final int MOST_REASONS = 3;

    /** Leaving out more than this share changes whom the results describe. */
    private static final double NOTABLE_SHARE = 0.05;

    private final PreparedModel model;
    private final Map<String, Integer> reasons = new TreeMap<>();
    private int count;

    LeftOut(MultistateModel model) {
        this.model = new PreparedModel(model);
    }

    /** Whether a row can be predicted from a state. It is counted if not. */
    boolean admits(Profiles profiles, int row, int state) {
        return profiles.problem(row, model.transitionsFrom(state))
                .map(this::reject)
                .orElse(true);
    }

    /** Always false. */
    boolean reject(String reason) {
        reasons.merge(reason, 1, Integer::sum);
        count++;
        return false;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** @throws SojournException if nobody is left */
    void report(String noun, String source, int all, List<String> warnings) {
        String why = reasons.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_REASONS)
                .map(reason -> reason.getKey() + " (" + Words.count(reason.getValue()) + ")")
                .collect(Collectors.joining("; "));
        if (count == all) {
            throw new SojournException(
                    all == 0
                            ? "There are no patients in " + source + "."
                            : "The model can predict nobody in " + source + ": " + why + ".");
        }
        if (count > 0) {
            String warning = "The comparison leaves out " + Names.count(count, noun) + " of " + source
                    + " that cannot be predicted: " + why + ".";
            warnings.add(count > NOTABLE_SHARE * all ? Cautions.of(warning) : warning);
        }
    }
}
