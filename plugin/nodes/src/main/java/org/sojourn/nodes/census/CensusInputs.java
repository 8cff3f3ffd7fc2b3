package org.sojourn.nodes.census;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;

/** The ports, help texts and choices that both census nodes have. */
final class CensusInputs {
    static final int MODEL = 0;
    static final int EXPANDED = 1;

    static final String TABLE =
            "The first output of the Multistate Expander, made from a table with dates. It needs discharged patients too, best of a year or more.";
    static final String STREAMS =
            "Tells apart arrivals that each have their own week, such as emergency and elective. It makes the forecast better, and scenarios possible.";
    static final String GROUP =
            "Each of its values, such as a site, gets a forecast of its own. A patient counts where they were admitted.";
    static final String HOLIDAYS =
            "Past and coming public holidays, such as 2024-12-25, 2024-12-26. Until the table shows otherwise, a holiday is like the quietest weekday.";
    static final String CALIBRATE =
            "Widens or narrows the intervals as the errors of forecasts made on earlier days suggest.";
    static final String SIMULATIONS =
            "How many futures each forecast draws. More give steadier numbers and take longer.";

    private CensusInputs() {}

    static final class Columns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.noneOr(new Upstream(input).covariates(EXPANDED));
        }
    }

    static final class BedStates implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice(CensusForecast.ALL, "All beds")),
                            Values.plain(states(input, false)).stream())
                    .toList();
        }
    }

    static final class FinalStates implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return states(input, true);
        }
    }

    private static List<String> states(NodeParametersInput input, boolean absorbing) {
        Upstream upstream = new Upstream(input);
        return upstream.scheme(MODEL).or(() -> upstream.scheme(EXPANDED)).stream()
                .flatMap(scheme ->
                        scheme.states().stream().filter(state -> scheme.isAbsorbing(scheme.state(state)) == absorbing))
                .toList();
    }
}
