package org.sojourn.engine.census;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The options of a {@link CensusForecaster} besides {@link CensusOptions}. */
public final class CensusForecastOptions {
    /** Such as 2024-06-25 08:00. By default the moment of the export. Each day's census is taken at its time of day. */
    public static final Option<String> AS_OF = Moments.option("asOf", "As of");

    public static final Option<Integer> DAYS =
            Option.count("days", "Days ahead", 1, 90).orElse(14);
    public static final Option<List<Capacity>> CAPACITY = Option.<List<Capacity>>compound("capacity", "Capacity")
            .checkedBy(List::copyOf)
            .orElse(List.of());
    public static final Option<List<Scenario>> SCENARIOS = Option.<List<Scenario>>compound("scenarios", "Scenarios")
            .checkedBy(List::copyOf)
            .orElse(List.of());
    public static final Option<Double> CONFIDENCE = Option.confidence();
    /** The probability with which the beds needed suffice. */
    public static final Option<Double> ASSURANCE =
            Option.share("assurance", "Chance that the beds suffice").orElse(0.9);
    /** The final states that count as deaths. By default those with a name such as Died. */
    public static final Option<List<String>> DEATH_STATES =
            Option.texts("deathStates", "Death states", Role.STATE).orElse(List.of());

    public static final Option<Integer> SIMULATIONS = CensusOptions.simulations(1_000);

    private CensusForecastOptions() {}

    /** The beds of a state in a group. Either may be {@link CensusForecast#ALL}. */
    public record Capacity(String group, String state, int beds) {
        /** @throws SojournException if the beds are fewer than none */
        public Capacity {
            if (beds < 0) {
                throw new SojournException("The capacity of " + state + " must be 0 or more, not " + beds + ".");
            }
        }
    }

    /**
     * Multiplies the arrivals of a stream, booked or forecast, between two dates, both included.
     *
     * @param stream or {@link CensusForecast#ALL}
     */
    public record Scenario(String stream, double factor, Optional<LocalDate> from, Optional<LocalDate> to) {
        private static final double LARGEST_FACTOR = 20;

        /** @throws SojournException if the factor or the dates make no sense */
        public Scenario {
            if (!(factor >= 0 && factor <= LARGEST_FACTOR)) {
                throw new SojournException("A scenario's factor must be from 0 to " + Names.number(LARGEST_FACTOR)
                        + ", not " + Names.number(factor) + ". For 30% more, give 1.3.");
            }
            if (from.isPresent() && to.isPresent() && to.get().isBefore(from.get())) {
                throw new SojournException(
                        "A scenario ends on " + to.get() + ", before it begins on " + from.get() + ". Swap the dates.");
            }
        }

        /** With dates as a user types them. A blank stream is all, and a blank date sets no limit. */
        public static Scenario of(String stream, double factor, String from, String to) {
            return new Scenario(stream.isBlank() ? CensusForecast.ALL : stream, factor, date(from), date(to));
        }

        private static Optional<LocalDate> date(String text) {
            return text.isBlank() ? Optional.empty() : Optional.of(Moments.date(text, SCENARIOS.toString()));
        }

        /** Such as "Emergency arrivals times 1.3 from 2024-07-01". */
        public String description() {
            return stream + " arrivals times " + Names.number(factor)
                    + from.map(date -> " from " + date).orElse("")
                    + to.map(date -> " to " + date).orElse("");
        }
    }
}
