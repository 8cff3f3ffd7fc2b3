package org.sojourn.engine.example;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One transition's true hazard: rate * exp(slope * day), times the exponential of the effects. The rate is that of a
 * woman of 60 with a safi of 400 in wave 1, who entered the state on day 0.
 */
record HospitalHazard(
        String transition,
        double rate,
        double slope,
        double male,
        double age,
        double safi,
        double wave2,
        double wave3,
        double wave2Safi,
        double wave3Safi,
        boolean dependsOnEntry) {
    static final double USUAL_AGE = 60;
    static final double USUAL_SAFI = 400;

    /** In the order of the scheme's transitions. */
    static final List<HospitalHazard> ALL = List.of(
            of("NSP -> SP", 0.105, -0.30, 0.27, 0.005, -0.004, 0.0, 0.1).withSafiInWaves(-0.0035, -0.0045),
            of("NSP -> Discharge", 0.055, 0.08, -0.05, -0.015, 0.003, 0.1, 0.1),
            of("NSP -> Death", 0.0015, 0.0, 0.2, 0.07, -0.003, -0.3, -0.9),
            of("SP -> Recovery", 0.030, 0.07, -0.1, -0.015, 0.001, 0.2, 0.2),
            of("SP -> NIMV", 0.160, -0.35, 0.15, 0.005, -0.002, 0.3, 0.3).withEntryTime(),
            of("SP -> IMV", 0.110, -0.35, 0.2, 0.0, -0.003, -1.2, -1.7).withEntryTime(),
            of("SP -> Death", 0.003, 0.02, 0.1, 0.06, -0.002, -0.2, -0.2),
            of("Recovery -> Discharge", 0.22, 0.0, 0.0, -0.01, 0.001, 0.1, 0.1),
            of("Recovery -> Death", 0.003, 0.0, 0.1, 0.05, -0.001, -0.2, -0.2),
            of("NIMV -> Recovery", 0.050, 0.05, -0.1, -0.02, 0.001, 0.1, 0.2),
            of("NIMV -> IMV", 0.120, -0.08, 0.1, 0.015, -0.001, -0.1, -0.3),
            of("NIMV -> Death", 0.004, 0.02, 0.1, 0.06, -0.001, -0.4, -0.3),
            of("IMV -> Recovery", 0.020, 0.02, -0.1, -0.02, 0.001, -0.2, -0.1),
            of("IMV -> Death", 0.017, 0.01, 0.1, 0.035, -0.0005, 0.1, -0.1));

    private static HospitalHazard of(
            String transition,
            double rate,
            double slope,
            double male,
            double age,
            double safi,
            double wave2,
            double wave3) {
        return new HospitalHazard(transition, rate, slope, male, age, safi, wave2, wave3, 0, 0, false);
    }

    private HospitalHazard withSafiInWaves(double second, double third) {
        return new HospitalHazard(transition, rate, slope, male, age, safi, wave2, wave3, second, third, false);
    }

    private HospitalHazard withEntryTime() {
        return new HospitalHazard(transition, rate, slope, male, age, safi, wave2, wave3, 0, 0, true);
    }

    /** The hazard on a day; {@code entryEffect} is the coefficient of entry time, times the day of entry. */
    double at(HospitalSimulator.Patient patient, double entryEffect, double day) {
        double safiAbove = patient.safi() - USUAL_SAFI;
        double effects = (patient.male() ? male : 0) + age * (patient.age() - USUAL_AGE) + safi * safiAbove;
        if (patient.wave() > 1) {
            effects += patient.wave() == 2 ? wave2 + wave2Safi * safiAbove : wave3 + wave3Safi * safiAbove;
        }
        return rate * Math.exp(slope * day + effects + (dependsOnEntry ? entryEffect : 0));
    }

    /** What a hazard that is {@code now} adds up to over the next days. */
    double accumulated(double now, double days) {
        return slope == 0 ? now * days : now * Math.expm1(slope * days) / slope;
    }

    /** The inverse of {@link #accumulated}: infinite if a fading hazard never adds up to that much. */
    double daysUntil(double now, double accumulated) {
        if (slope == 0) {
            return accumulated / now;
        }
        double growth = slope * accumulated / now;
        return growth > -1 ? Math.log1p(growth) / slope : Double.POSITIVE_INFINITY;
    }

    Map<String, Double> coefficients(double entryTime) {
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("sex=Male", male);
        terms.put("age", age);
        terms.put("safi", safi);
        terms.put("entry_time", dependsOnEntry ? entryTime : 0);
        terms.put("wave=2", wave2 - wave2Safi * USUAL_SAFI);
        terms.put("wave=3", wave3 - wave3Safi * USUAL_SAFI);
        terms.put("wave=2:safi", wave2Safi);
        terms.put("wave=3:safi", wave3Safi);
        return Collections.unmodifiableMap(terms);
    }
}
