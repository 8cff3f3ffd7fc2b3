package org.sojourn.cli.study;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The engine names a setting by its label in the KNIME dialog. This adds the key that it has in a study file. */
public final class SettingLabels {
    private static final Pattern QUOTED = Pattern.compile("(?<![Cc]olumn |state |has )\"([A-Z][^\"]*)\"");

    /** A key that starts with a dot is in the section of the step that is running. */
    private static final Map<String, String> KEYS = table("""
            Censoring label = censoringLabel
            Death state = deathState
            End of follow-up = endOfFollowUp
            Fixed stays = fixedStay, under states
            Implied states = implied, under states
            Impossible histories = impossibleHistories
            Keep all = keepAll
            Leave out = leaveOut
            Moves on the same day = sameDayMoves
            Origin column = origin
            Resolution = resolution
            Skip the state = skipState
            Start column = start.column
            Start states = start.states
            Time unit = timeUnit
            Transitions = .transitions
            Allow redundant covariates = .allowRedundant
            Baseline only up to = .rules.fewEvents
            Categorical covariates = .categorical
            Clock = model.clock
            Cohort column = cohort
            Confidence level = .confidence
            Covariates = .covariates
            Events per coefficient = .rules.eventsPerCoefficient
            Firth's penalty = model.firth
            Expected events per group = markovTest.groupEvents
            Number of landmarks = markovTest.landmarkCount
            Resamples = .resamples
            Significance level = .level
            Seed = .seed
            Increments = hazardRatios.increments
            At values = hazardRatios.at
            Bandwidth = hazardRatios.bandwidth
            Model names = .modelNames
            Time transform = diagnostics.timeTransform
            Spline degrees of freedom = diagnostics.splineDf
            Simulated paths = diagnostics.paths
            Times = .times
            Confidence intervals = .intervals
            Horizon = .horizon
            Group column = occupancy.group
            Unpredictable profiles = .unpredictable
            Give a reason = giveReason
            Entry time = .entryTime
            Tracked = tracked
            Id column = .columns.id
            State column = .columns.state
            Time column = .columns.time
            Entry time column = .columns.entryTime
            Start state = .startState
            Paths per profile = simulate.paths
            Start time = .startTime
            Landmark = aalenJohansen.landmark
            Risk groups = score.groups
            Censoring by cohort = score.censoringByCohort
            """);

    private SettingLabels() {}

    /** The section is that of the step whose message this is, or empty for the data. */
    public static String explain(String message, String section) {
        return QUOTED.matcher(message).replaceAll(match -> {
            String key = KEYS.get(match.group(1));
            if (key != null && key.startsWith(".")) {
                key = section.isEmpty() ? key.substring(1) : section + key;
            }
            return Matcher.quoteReplacement(match.group() + (key == null ? "" : " (" + key + ")"));
        });
    }

    private static Map<String, String> table(String lines) {
        Map<String, String> keys = new HashMap<>();
        lines.lines().map(line -> line.split(" = ", 2)).forEach(pair -> keys.put(pair[0], pair[1]));
        return keys;
    }
}
