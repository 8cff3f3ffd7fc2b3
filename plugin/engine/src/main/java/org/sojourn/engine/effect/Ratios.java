package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Writes one transition's hazard ratios. */
final class Ratios {
    static final TableSpec SPEC = TableSpec.of(
            text("model"),
            text("from"),
            text("to"),
            text("variable"),
            text("label"),
            text("cohort"),
            text("level"),
            text("reference"),
            number("increment"),
            number("at"),
            number("hazard_ratio"),
            number("lower"),
            number("upper"),
            number("p_value"),
            text("flag"));

    private final Reading reading;
    private final TransitionModel transition;
    private final TableBuilder rows;

    /** What a ratio compares: two levels, or two numbers. {@code at} is NaN where the ratio does not depend on it. */
    private record Change(
            String variable,
            String label,
            @Nullable String level,
            @Nullable String reference,
            double increment,
            double at) {

        static Change ofNumber(String variable, String shown, double increment, double at, String where) {
            String label = shown
                    + (increment > 0 ? " +" : " ")
                    + Names.number(increment)
                    + (Double.isNaN(at) ? "" : where + Words.brief(at));
            return new Change(variable, label, null, null, increment, at);
        }

        Change with(String more) {
            return new Change(variable, label + more, level, reference, increment, at);
        }

        Change during(Period period) {
            return with(period.equals(Period.ALWAYS) ? "" : ", " + period);
        }

        static Change ofLevel(Covariate covariate, int index, String reference, String where, double at) {
            String level = covariate.levels().get(index);
            String label = covariate.name() + " " + level + " vs " + reference + where;
            return new Change(covariate.name(), label, level, reference, Double.NaN, at);
        }
    }

    Ratios(Reading reading, TableBuilder rows) {
        this.reading = reading;
        this.transition = reading.transition;
        this.rows = rows;
    }

    void write() {
        for (int covariate = 0; covariate < reading.coding.covariates().size(); covariate++) {
            if (covariate == reading.interacting()) {
                List<String> cohorts = reading.coding.cohorts();
                for (int cohort = 0; cohort < cohorts.size(); cohort++) {
                    writeCovariate(covariate, cohorts.get(cohort), reading.usual.inCohort(cohort));
                }
            } else if (transition.uses(covariate)
                    && !reading.model.strataCovariates().contains(covariate)) {
                writeCovariate(covariate, Coding.ALL, reading.usual);
            }
        }
        if (transition.usesEntryTime()) {
            writeEntryTime();
        }
        if (transition.usesCohort() && !transition.isStratified()) {
            writeCohorts(reading.coding.cohort().orElseThrow());
        }
        if (transition.sharesBaseline() && !transition.fittedWith().get(0).equals(transition.transition())) {
            writeAgainst(reading.model.transition(transition.fittedWith().get(0)));
        }
    }

    /** Where a covariate's effect is not shared, the ratio of the two hazards depends on the patient. */
    private void writeAgainst(TransitionModel first) {
        List<String> unshared = unshared(transition, first)
                .flatMap(term -> switch (term.kind()) {
                    case COVARIATE -> Stream.of(reading.describe(term.covariate()));
                    case ENTRY_TIME -> Stream.of("entry time " + Words.brief(reading.usual.entryTime()));
                    case COHORT -> Stream.of(term.variable() + " " + reading.referenceCohort());
                    case TRANSITION -> Stream.<String>empty();
                })
                .distinct()
                .toList();
        String reference = first.transition().toString();
        String label = "vs " + reference + (unshared.isEmpty() ? "" : " at " + String.join(", ", unshared));
        Change change =
                new Change("transition", label, transition.transition().toString(), reference, Double.NaN, Double.NaN);
        for (TransitionModel own : transition.periods()) {
            for (TransitionModel other : first.periods()) {
                Period both = new Period(
                        Math.max(own.period().from(), other.period().from()),
                        Math.min(own.period().to(), other.period().to()));
                if (both.from() < both.to()) {
                    LogEstimate ratio = LogEstimate.ofTransitions(reading.model, own, other, reading.usual);
                    write(change.during(both), Coding.ALL, ratio);
                }
            }
        }
    }

    /** The terms that only one of the two has. */
    static Stream<Term> unshared(TransitionModel one, TransitionModel other) {
        return Stream.concat(one.terms().stream(), other.terms().stream())
                .filter(term -> !(one.terms().contains(term) && other.terms().contains(term)));
    }

    /** A covariate in a product has a ratio at each level of the other, or at its usual value. */
    private void writeCovariate(int index, String cohort, HeldPatient usual) {
        List<Integer> partners = transition.terms().stream()
                .filter(term -> term.partner() >= 0 && (term.covariate() == index || term.partner() == index))
                .map(term -> term.covariate() == index ? term.partner() : term.covariate())
                .distinct()
                .toList();
        for (HeldPatient patient : reading.atEachLevel(usual, partners)) {
            String where = partners.stream()
                    .map(partner -> Reading.describe(reading.coding, patient, partner))
                    .collect(Collectors.joining(", "));
            writeCovariate(index, cohort, patient, where.isEmpty() ? "" : " at " + where);
        }
    }

    private void writeCovariate(int index, String cohort, HeldPatient usual, String where) {
        Covariate covariate = reading.coding.covariates().get(index);
        String name = covariate.name();
        if (covariate.isNumeric()) {
            double increment = EffectOptions.increment(reading.options, name);
            double value = usual.profile().value(index);
            Change change = Change.ofNumber(name, name, increment, isNonLinear(name) ? value : Double.NaN, " from ");
            write(change.with(where), cohort, usual.with(index, value + increment), usual);
        }
        for (int level = 0; level < covariate.levels().size(); level++) {
            int reference = (int) usual.profile().value(index);
            if (level != reference) {
                Change change =
                        Change.ofLevel(covariate, level, covariate.levels().get(reference), where, Double.NaN);
                write(change, cohort, usual.with(index, level), usual);
            }
        }
    }

    /** At a given time since the origin, a later entry is a shorter time in the state. */
    private void writeEntryTime() {
        double increment = EffectOptions.increment(reading.options, Term.ENTRY_TIME);
        double value = EffectOptions.value(reading.options, Term.ENTRY_TIME, meanEntryTime());
        double at = isNonLinear(Term.ENTRY_TIME) ? value : Double.NaN;
        HeldPatient earlier = reading.usual.entering(value);
        HeldPatient later = reading.usual.entering(value + increment);
        write(Change.ofNumber(Term.ENTRY_TIME, "entry time", increment, at, " from "), Coding.ALL, later, earlier);
        if (reading.model.clock() == Clock.FORWARD) {
            Change longer = Change.ofNumber(
                    HazardRatioResult.TIME_IN_STATE, "time in state", increment, at + increment, " from entry at ");
            write(longer, Coding.ALL, earlier, later);
        }
    }

    private void writeCohorts(Covariate cohorts) {
        int interacting = reading.interacting();
        String where = interacting < 0 ? "" : " at " + reading.describe(interacting);
        double at =
                interacting >= 0 && reading.coding.covariates().get(interacting).isNumeric()
                        ? reading.usual.profile().value(interacting)
                        : Double.NaN;
        for (int cohort : reading.otherCohorts()) {
            Change change = Change.ofLevel(cohorts, cohort, reading.referenceCohort(), where, at);
            write(change, Coding.ALL, reading.usual.inCohort(cohort), reading.usual);
        }
    }

    /** One row for each run of periods in which the ratio is the same. */
    private void write(Change change, String cohort, HeldPatient subject, HeldPatient reference) {
        List<TransitionModel> periods = transition.periods();
        List<LogEstimate> ratios = periods.stream()
                .map(period -> LogEstimate.ratio(period, subject, reference))
                .toList();
        double from = 0;
        for (int period = 0; period < periods.size(); period++) {
            if (period + 1 == periods.size() || !ratios.get(period).isSameAs(ratios.get(period + 1))) {
                double to = periods.get(period).period().to();
                write(change.during(new Period(from, to)), cohort, ratios.get(period));
                from = to;
            }
        }
    }

    private void write(Change change, String cohort, LogEstimate ratio) {
        LogEstimate.Interval interval = ratio.interval(reading.options.get(EffectOptions.CONFIDENCE));
        boolean happened = transition.events() > 0 || transition.sharesBaseline();
        rows.add(reading.row(
                change.variable,
                change.label,
                cohort,
                change.level,
                change.reference,
                change.increment,
                change.at,
                happened ? ratio.value() : Double.NaN,
                interval.lower(),
                interval.upper(),
                interval.pValue(),
                ModelLabels.flags(happened ? ratio.flags() : transition.flags())));
    }

    private boolean isNonLinear(String variable) {
        return transition.terms().stream().anyMatch(term -> term.variable().equals(variable) && term.isNonLinear());
    }

    /** The risk-weighted mean entry time of those at risk, averaged over the events; 0 without events. */
    private double meanEntryTime() {
        int linear = transition.terms().stream().map(Term::kind).toList().indexOf(Term.Kind.ENTRY_TIME);
        if (transition.sharesBaseline()) {
            // The risk sets hold other transitions' stays too.
            return (transition.earliestEntry() + transition.latestEntry()) / 2;
        }
        double mean = 0;
        for (int stratum = 0; stratum < reading.model.strata(); stratum++) {
            for (TransitionModel period : transition.periods()) {
                Baseline baseline = period.baselineOfStratum(stratum);
                for (int step = 0; step < baseline.size(); step++) {
                    mean += baseline.termMean(step, linear) * baseline.events(step) / transition.events();
                }
            }
        }
        return mean;
    }
}
