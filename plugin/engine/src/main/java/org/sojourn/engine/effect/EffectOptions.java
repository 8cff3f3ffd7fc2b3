package org.sojourn.engine.effect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.table.Names;

/** The settings of {@link HazardRatios}. Only a fresh copy is ever changed. */
final class EffectOptions {
    final Map<String, Double> increments = new LinkedHashMap<>();
    final Map<String, Double> values = new LinkedHashMap<>();
    double confidence = HazardRatios.DEFAULT_CONFIDENCE;
    /** NaN where each transition picks its own. */
    double bandwidth = Double.NaN;

    List<String> names = List.of("", "");

    EffectOptions copy() {
        EffectOptions copy = new EffectOptions();
        copy.increments.putAll(increments);
        copy.values.putAll(values);
        copy.confidence = confidence;
        copy.bandwidth = bandwidth;
        copy.names = names;
        return copy;
    }

    double increment(String variable) {
        return find(increments, variable, HazardRatios.DEFAULT_INCREMENT);
    }

    double value(String variable, double otherwise) {
        return find(values, variable, otherwise);
    }

    private static double find(Map<String, Double> numbers, String variable, double otherwise) {
        int index = Names.find(variable, List.copyOf(numbers.keySet()));
        return index < 0 ? otherwise : List.copyOf(numbers.values()).get(index);
    }
}
