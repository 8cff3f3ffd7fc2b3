package org.sojourn.engine.cox.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.task.Cautions;

/** How flags and models are named in result tables. */
public final class ModelLabels {
    private ModelLabels() {}

    /** Missing if there are none. */
    public static @Nullable String flags(Set<Flag> flags) {
        return flags.isEmpty() ? null : flags.stream().sorted().map(Flag::label).collect(Collectors.joining("; "));
    }

    /** What two models are called. A blank name stands for the default. */
    public static Option<List<String>> modelNames() {
        return Option.<List<String>>compound("modelNames", "Model names")
                .mustBe("two names, as in [Simple, Full]", names -> names.size() == 2)
                .checkedBy(names -> names.stream().map(String::strip).toList())
                .mustBe(
                        "different",
                        names -> names.get(0).isEmpty() || !names.get(0).equals(names.get(1)))
                .orElse(List.of("", ""));
    }

    /** One distinct name per model: the one given, or else its approach. */
    public static List<String> models(List<MultistateModel> models, List<String> given) {
        List<String> names = IntStream.range(0, models.size())
                .mapToObj(i -> given.get(i).isEmpty() ? models.get(i).approach().name() : given.get(i))
                .toList();
        if (names.size() > 1 && names.get(0).equals(names.get(1))) {
            return List.of(names.get(0) + " (first)", names.get(1) + " (second)");
        }
        return names;
    }

    /** The models' own warnings, each with its model's name if there are two. A caution of both needs none. */
    public static List<String> warnings(List<MultistateModel> models, List<String> names) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            for (String warning : models.get(i).warnings()) {
                boolean common = Cautions.is(warning)
                        && models.stream().allMatch(model -> model.warnings().contains(warning));
                warnings.add(models.size() == 1 || common ? warning : Cautions.about(names.get(i), warning));
            }
        }
        return new ArrayList<>(Cautions.first(warnings));
    }
}
