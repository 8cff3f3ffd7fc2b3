package org.sojourn.cli.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.engine.census.CensusBacktester;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.publish.ModelPublisher;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;

/** Which section of a study file sets which of the engine's options. */
public final class StudyKeys {
    /** The data's options are at the top of the file, in the section without a name. */
    private static final List<Map.Entry<String, Options>> SECTIONS = List.of(
            Map.entry("", DataSettings.OPTIONS),
            Map.entry("model", CoxLearner.defaults().options()),
            Map.entry("secondModel", CoxLearner.defaults().options()),
            Map.entry("markovTest", MarkovTest.defaults().options()),
            Map.entry("hazardRatios", HazardRatios.defaults().options()),
            Map.entry("compare", CohortComparison.defaults().options()),
            Map.entry("publish", ModelPublisher.defaults().options()),
            Map.entry("diagnostics", CoxDiagnostics.defaults().options()),
            Map.entry("predict", ForecastSettings.PREDICT),
            Map.entry("occupancy", ForecastSettings.OCCUPANCY),
            Map.entry("simulate", PathSimulator.defaults().options()),
            Map.entry("aalenJohansen", AalenJohansen.defaults().options()),
            Map.entry("census", CensusForecaster.defaults().options()),
            Map.entry("backtest", CensusBacktester.defaults().options()),
            Map.entry("score", Scorer.defaults().options()));

    private StudyKeys() {}

    public static List<Map.Entry<String, Options>> sections() {
        return SECTIONS;
    }

    /** The engine names an option by its label. This adds its key, in the running section if that has the option. */
    public static String explain(String message, String running) {
        Map<String, String> keys = new LinkedHashMap<>();
        SECTIONS.stream()
                .sorted(Comparator.comparing(section -> !section.getKey().equals(running)))
                .forEach(section -> section.getValue().declared().stream()
                        .filter(option -> message.contains(option.toString()))
                        .forEach(option -> keys.putIfAbsent(option.label(), describe(section.getKey(), option))));
        return keys.isEmpty() ? message : message + " In the study file, " + String.join(", and ", keys.values()) + ".";
    }

    private static String describe(String section, Option<?> option) {
        String choices = option.choices().stream()
                .map(choice -> Setting.camelCase(((Enum<?>) choice).name()))
                .collect(Collectors.joining(", "));
        return option + " is " + (section.isEmpty() ? "" : section + ".")
                + option.key().replaceFirst("\\[]$", " as a list") + (choices.isEmpty() ? "" : " (" + choices + ")");
    }
}
