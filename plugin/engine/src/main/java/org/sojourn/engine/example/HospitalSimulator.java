package org.sojourn.engine.example;

import java.util.List;
import java.util.Map;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/**
 * Simulates three waves of a respiratory epidemic in a hospital. Patients are admitted with non-severe or severe
 * pneumonia (NSP, SP), may need non-invasive or invasive ventilation (NIMV, IMV), and leave by discharge or death.
 *
 * <p>All hazards are proportional on the clock since admission, with one baseline for all waves. SP -> NIMV and SP ->
 * IMV depend on the entry time, and NSP -> SP has an interaction of wave and safi. Censoring is independent. The truth
 * holds exactly for continuous times; rounding to days blurs it.
 */
public final class HospitalSimulator implements Configurable<HospitalSimulator> {
    /** A patient's covariates. The wave is 1, 2 or 3, and safi is the ratio SpO2/FiO2 on admission. */
    public record Patient(int wave, boolean male, double age, double safi) {}

    private static final int BYTES_PER_PATIENT = 140;
    private static final Scheme SCHEME = Scheme.of(
            List.of("NSP", "SP", "Recovery", "NIMV", "IMV", "Discharge", "Death"),
            HospitalHazard.ALL.stream()
                    .map(hazard -> Transition.parse(hazard.transition()))
                    .toList());

    private final Options options;
    private final double entryTimeEffect;

    private HospitalSimulator(Options options) {
        this.options = options;
        entryTimeEffect = options.get(HospitalOptions.ENTRY_TIME_EFFECT);
    }

    /** 3,000 patients, seed 1, whole days, and a coefficient of 0.3 for entry time. */
    public static HospitalSimulator defaults() {
        return new HospitalSimulator(Options.declaredIn(HospitalOptions.class));
    }

    public static Scheme scheme() {
        return SCHEME;
    }

    /** Reads what {@link #simulate} gives, with the wave as the cohort. */
    public static Expander expander() {
        WideLayout layout = WideLayout.of("id").withStartColumn("start");
        for (String state : SCHEME.states().subList(1, SCHEME.states().size())) {
            layout = layout.withState(state, HospitalCohort.timeColumn(state), HospitalCohort.statusColumn(state));
        }
        return Expander.of(SCHEME, layout).withCohort("wave").withTimeUnit(TimeUnit.DAYS);
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public HospitalSimulator withOptions(Options changed) {
        return new HospitalSimulator(options.withAll(changed));
    }

    /** With the same seed, a larger cohort begins with the patients of a smaller one. */
    public HospitalSimulator withPatients(int count) {
        return with(HospitalOptions.PATIENTS, count);
    }

    public HospitalSimulator withSeed(long newSeed) {
        return with(HospitalOptions.SEED, newSeed);
    }

    /** Otherwise times are rounded up to whole days, and each stay lasts a day at least. */
    public HospitalSimulator withContinuousTimes(boolean exact) {
        return with(HospitalOptions.CONTINUOUS_TIMES, exact);
    }

    /** If true, no hazard depends on entry time. */
    public HospitalSimulator withMarkov(boolean markov) {
        return withEntryTimeEffect(markov ? 0 : HospitalOptions.ENTRY_TIME_EFFECT.byDefault());
    }

    /** The log hazard ratio per day of later entry into SP, for SP -> NIMV and SP -> IMV. */
    public HospitalSimulator withEntryTimeEffect(double coefficient) {
        return with(HospitalOptions.ENTRY_TIME_EFFECT, coefficient);
    }

    /**
     * The true coefficients under M1 without centring, by term: sex=Male, age, safi, entry_time, wave=2, wave=3,
     * wave=2:safi and wave=3:safi. A term that the transition does not have is 0.
     */
    public Map<String, Double> coefficients(Transition transition) {
        return truth(transition).coefficients(entryTimeEffect);
    }

    /** The true hazard at a time, for a patient who entered the transition's origin at {@code entry}. */
    public double hazard(Transition transition, Patient patient, double entry, double time) {
        return truth(transition).at(patient, entryTimeEffect * entry, time);
    }

    /** The integral of {@link #hazard} from time 0. */
    public double cumulativeHazard(Transition transition, Patient patient, double entry, double time) {
        return truth(transition).accumulated(hazard(transition, patient, entry, 0), time);
    }

    public Table simulate() {
        return simulate(Execution.defaults());
    }

    /** A wide table: id, wave, sex, age, safi, start, and for each state but NSP a time and a status. */
    public Table simulate(Execution execution) {
        int patients = options.get(HospitalOptions.PATIENTS);
        Limits.requireMemory((long) BYTES_PER_PATIENT * patients, "Simulating " + Names.count(patients, "patient"));
        return new HospitalCohort(patients, options.get(HospitalOptions.CONTINUOUS_TIMES), entryTimeEffect)
                .simulate(seed(), execution);
    }

    long seed() {
        return options.get(HospitalOptions.SEED);
    }

    private static HospitalHazard truth(Transition transition) {
        return HospitalHazard.ALL.get(SCHEME.requireTransition(transition));
    }
}
