package org.sojourn.engine.effect;

import java.util.List;
import java.util.Map;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;

/** The options of {@link HazardRatios}. Its {@code with} methods say what they mean. */
public final class EffectOptions {
    public static final Option<Map<String, Double>> INCREMENTS = Option.<String, Double>map("increments", "Increments")
            .mustBe(
                    "numbers other than 0",
                    all -> all.values().stream().allMatch(step -> Double.isFinite(step) && step != 0));
    public static final Option<Map<String, Double>> AT_VALUES = Option.<String, Double>map("at", "At values")
            .mustBe("numbers", all -> all.values().stream().allMatch(Double::isFinite));
    public static final Option<Double> CONFIDENCE = Option.confidence();
    public static final Option<Double> BANDWIDTH = Option.positive("bandwidth", "Bandwidth");
    public static final Option<List<String>> MODEL_NAMES = ModelLabels.modelNames();

    private EffectOptions() {}

    static double increment(Options options, String variable) {
        return find(options.get(INCREMENTS), variable, HazardRatios.DEFAULT_INCREMENT);
    }

    static double value(Options options, String variable, double otherwise) {
        return find(options.get(AT_VALUES), variable, otherwise);
    }

    private static double find(Map<String, Double> numbers, String variable, double otherwise) {
        int index = Names.find(variable, List.copyOf(numbers.keySet()));
        return index < 0 ? otherwise : List.copyOf(numbers.values()).get(index);
    }
}
