package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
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
    private final Consumer<@Nullable Object[]> rows;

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

        static Change ofLevel(Covariate covariate, int index, String where, double at) {
            String level = covariate.levels().get(index);
            String reference = covariate.levels().get(covariate.reference());
            String label = covariate.name() + " " + level + " vs " + reference + where;
            return new Change(covariate.name(), label, level, reference, Double.NaN, at);
        }
    }

    Ratios(Reading reading, Consumer<@Nullable Object[]> rows) {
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
            } else if (transition.uses(covariate)) {
                writeCovariate(covariate, Coding.ALL, reading.usual);
            }
        }
        if (transition.usesEntryTime()) {
            writeEntryTime();
        }
        if (transition.usesCohort() && !transition.isStratified()) {
            writeCohorts(reading.coding.cohort().orElseThrow());
        }
    }

    private void writeCovariate(int index, String cohort, HeldPatient usual) {
        Covariate covariate = reading.coding.covariates().get(index);
        String name = covariate.name();
        if (covariate.isNumeric()) {
            double increment = EffectOptions.increment(reading.options, name);
            double value = usual.profile().value(index);
            Change change = Change.ofNumber(name, name, increment, isNonLinear(name) ? value : Double.NaN, " from ");
            write(change, cohort, usual.with(index, value + increment), usual);
        }
        for (int level = 0; level < covariate.levels().size(); level++) {
            if (level != covariate.reference()) {
                write(Change.ofLevel(covariate, level, "", Double.NaN), cohort, usual.with(index, level), usual);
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
            Change change = Change.ofLevel(cohorts, cohort, where, at);
            write(change, Coding.ALL, reading.usual.inCohort(cohort), reading.usual);
        }
    }

    private void write(Change change, String cohort, HeldPatient subject, HeldPatient reference) {
        LogEstimate ratio = LogEstimate.ratio(transition, subject, reference);
        LogEstimate.Interval interval = ratio.interval(reading.options.get(EffectOptions.CONFIDENCE));
        boolean happened = transition.events() > 0;
        rows.accept(reading.row(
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
        int strata = transition.isStratified() ? reading.coding.cohorts().size() : 1;
        double mean = 0;
        for (int stratum = 0; stratum < strata; stratum++) {
            Baseline baseline = transition.baseline(stratum);
            for (int step = 0; step < baseline.size(); step++) {
                mean += baseline.termMean(step, linear) * baseline.events(step) / transition.events();
            }
        }
        return mean;
    }
}
