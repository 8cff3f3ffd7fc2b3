package org.sojourn.engine.cox.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The overall, weighted-mean p-values in a table of Markov test results. */
public final class MarkovVerdicts {
    private final double[] pValues;
    private final double[] levels;

    /** The default level applies if the table has none of its own. */
    public MarkovVerdicts(Table tests, Scheme scheme, double defaultLevel) {
        pValues = new double[scheme.transitions().size()];
        levels = new double[pValues.length];
        Arrays.fill(pValues, Double.NaN);
        Table rows = tests.where("qualifying_state", "overall").where("summary", "weighted_mean");
        if (rows.rowCount() == 0 && tests.rowCount() > 0) {
            throw new SojournException("The Markov test results have no row with qualifying_state \"overall\" and"
                    + " summary \"weighted_mean\", which are the ones that decide. Give the whole table.");
        }
        boolean hasLevels = rows.spec()
                .find("level")
                .filter(level -> level.type().isNumeric())
                .isPresent();
        for (int row = 0; row < rows.rowCount(); row++) {
            Transition named = new Transition(
                    rows.column("from").text(row), rows.column("to").text(row));
            int transition = scheme.requireTransition(named);
            if (!Double.isNaN(pValues[transition])) {
                throw new SojournException("The Markov test results have " + named + " twice. Give those of one test.");
            }
            pValues[transition] = rows.column("p_value").number(row);
            boolean ownLevel = hasLevels && !rows.column("level").isMissing(row);
            levels[transition] = ownLevel ? rows.column("level").number(row) : defaultLevel;
        }
    }

    public static void check(TableSpec tests) {
        String role = "of Markov test results";
        List.of("from", "to", "qualifying_state", "summary").forEach(name -> tests.require(name, role));
        if (!tests.require("p_value", role).type().isNumeric()) {
            throw new SojournException("Column \"p_value\" of the Markov test results does not hold numbers.");
        }
    }

    /** NaN if the transition was not tested. */
    public double pValue(int transition) {
        return pValues[transition];
    }

    public double level(int transition) {
        return levels[transition];
    }
}
