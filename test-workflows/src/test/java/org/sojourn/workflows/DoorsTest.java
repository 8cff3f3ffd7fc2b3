package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.node.parameters.migration.Migration;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.sojourn.cli.Main;
import org.sojourn.cli.study.Study;
import org.sojourn.cli.study.StudyKeys;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.step.Parameters;
import picocli.CommandLine;

/** Fails when an option, a default or a result exists in KNIME or on the command line only. */
class DoorsTest {
    private static final Classes ENGINE = Classes.beside(Option.class);

    /** What a study needs besides the option under test. */
    private static final Map<String, Map<String, String>> NEEDED = Map.of(
            "", Map.of("data", "any.csv", "id", "id", "layout", "log", "model", "true"),
            "predict", Map.of("profiles", "any.csv", "times", "[1]"),
            "occupancy", Map.of("patients", "any.csv", "times", "[1]"),
            "simulate", Map.of("profiles", "any.csv"));

    /** Fields that are no option of their own. */
    private static final Set<String> OTHER_FIELDS = Set.of(
            // Parts of a compound option, or of leaving one unset.
            "Model names: first",
            "Model names: second",
            "All transitions",
            "Priority",
            "Keep all other columns",
            "Infer the transitions from the rows",
            "Times as",
            "First time",
            "Last time",
            "Step",
            "End at a time",
            // A section or a flag on the command line.
            "Occupancy",
            "Baselines as stored",
            "Example",
            // The command line draws all figures, and a port holds one.
            "Plot",
            "Baseline plot");

    /** Tables that are no result: a CSV file gets the description that a KNIME table has, and an example its patients and scheme. */
    private static final Set<String> NO_RESULTS =
            Set.of("ExpandedTable.describe", "HospitalSimulator.simulate", "SchemeTable.of");

    /** Samples for the options that refuse the usual ones. */
    private static final Map<String, Object> PARTICULAR = Map.of(
            "Exported at",
            "2024-06-25T08:00",
            "As of",
            "2024-06-25T08:00",
            "First origin",
            "2024-06-25T08:00",
            "Last origin",
            "2024-06-25T08:00",
            "Holidays",
            List.of("2024-12-25"),
            "Days ahead to score",
            List.of(2.0, 5.0),
            "Simulations",
            700);

    @TempDir
    Path folder;

    @Test
    void everyOptionOfTheEngineIsBehindBothDoors() throws ClassNotFoundException {
        List<Option<?>> declared = new ArrayList<>();
        for (ClassNode type : ENGINE.all()) {
            if (type.fields.stream()
                    .anyMatch(field -> (field.access & ACC_PUBLIC) != 0 && field.desc.endsWith("/Option;"))) {
                declared.addAll(Options.declaredIn(Class.forName(type.name.replace('/', '.')))
                        .declared());
            }
        }
        Set<String> demoFlags = new CommandLine(Main.class)
                .getSubcommands()
                .get("demo")
                .getCommandSpec()
                .optionsMap()
                .keySet();
        Set<Option<?>> onCommandLine = new HashSet<>();
        StudyKeys.sections()
                .forEach(section -> onCommandLine.addAll(section.getValue().declared()));
        HospitalSimulator.defaults().options().declared().stream()
                .filter(option -> demoFlags.contains(
                        "--" + option.key().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT)))
                .forEach(onCommandLine::add);
        Set<Option<?>> inKnime = new HashSet<>();
        for (String name : Dialog.classNames()) {
            Dialog dialog = new Dialog(name);
            dialog.options().declared().stream()
                    .filter(option -> dialog.controls().keySet().stream()
                            .anyMatch(title -> title.equals(option.label()) || title.startsWith(option.label() + ":")))
                    .forEach(inKnime::add);
        }
        assertThat(declared).hasSizeGreaterThan(70);
        assertThat(onCommandLine).containsAll(declared);
        assertThat(inKnime).containsAll(declared);
    }

    @Test
    void aDialogHasTheEnginesDefaultsAndNoOptionOfItsOwn() {
        SoftAssertions softly = new SoftAssertions();
        for (String name : Dialog.classNames()) {
            Dialog dialog = new Dialog(name);
            Options options = dialog.options();
            List<String> labels = options.declared().stream().map(Option::label).toList();
            softly.assertThat(dialog.controls().keySet())
                    .as(name)
                    .allMatch(title -> labels.contains(title) || OTHER_FIELDS.contains(title));
            for (Option<?> option : options.declared()) {
                Dialog opened = new Dialog(name);
                if (option.kind() != Option.Kind.COMPOUND && option.kind() != Option.Kind.TEXT) {
                    option.condition()
                            .ifPresent(condition -> opened.enter(
                                    condition.option(), condition.values().get(0)));
                }
                softly.assertThat(opened.options().find(option))
                        .as(name + option)
                        .isEqualTo(options.without(option).find(option));
            }
        }
        softly.assertAll();
    }

    @Test
    void everyValueInADialogReachesTheEngine() {
        SoftAssertions softly = new SoftAssertions();
        for (String name : Dialog.classNames()) {
            for (Option<?> option : new Dialog(name).options().declared()) {
                samples(option)
                        .forEach(value -> softly.assertThat(reaches(name, option, value))
                                .as(name + option + value)
                                .isTrue());
            }
        }
        softly.assertAll();
    }

    @Test
    void aFlowVariableSetsEveryOptionalNumber() {
        List<Field> optional = Dialog.classNames().stream()
                .flatMap(name -> new Dialog(name).controls().values().stream())
                .map(Dialog.Control::field)
                .filter(field -> field.getType() == Optional.class)
                .toList();
        assertThat(optional)
                .isNotEmpty()
                .allMatch(field -> field.isAnnotationPresent(Migration.class)
                        && SetByVariable.class.isAssignableFrom(
                                field.getAnnotation(Migration.class).value()));
    }

    @Test
    void everyValueInAStudyFileReachesTheEngineAndTheOthersKeepTheirDefaults() throws IOException {
        Files.writeString(folder.resolve("any.csv"), "id\n");
        for (Map.Entry<String, Options> section : StudyKeys.sections()) {
            Options defaults = section.getValue();
            Options untouched = study(section.getKey(), Map.of());
            for (Option<?> option : defaults.declared()) {
                if (!NEEDED.getOrDefault(section.getKey(), Map.of()).containsKey(option.key())) {
                    assertThat(untouched.find(option)).as(option.key()).isEqualTo(defaults.find(option));
                }
                for (Object value : samples(option)) {
                    Map<String, String> keys = new HashMap<>(
                            option.key().endsWith("[]")
                                    ? Map.of(
                                            option.key().replace("[]", ""),
                                            value.toString().replace("[", "[first, "))
                                    : Map.of(option.key(), value.toString()));
                    option.condition()
                            .ifPresent(condition -> keys.put(
                                    condition.option().key(),
                                    condition.values().get(0).toString()));
                    assertThat(study(section.getKey(), keys).find(option))
                            .as(section.getKey() + "." + option.key())
                            .isEqualTo(Optional.of(value));
                }
            }
        }
    }

    @Test
    void everyTableAndFigureComesOutOfBothDoors() {
        Set<String> inKnime = results(Classes.beside(Parameters.class).all().stream());
        Set<String> onCommandLine = results(Classes.beside(Main.class).all().stream());
        // The command line's figures are those of its report.
        results(ENGINE.all().stream().filter(type -> type.name.contains("/report/"))).stream()
                .filter(result -> result.startsWith("Figures."))
                .forEach(onCommandLine::add);
        assertThat(inKnime).hasSizeGreaterThan(25).containsExactlyInAnyOrderElementsOf(onCommandLine);
    }

    /** The calls that give a step's table or a figure. */
    private static Set<String> results(Stream<ClassNode> types) {
        return types.flatMap(type -> type.methods.stream())
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .map(call -> call instanceof MethodInsnNode plain
                        ? plain.owner + "." + plain.name + plain.desc
                        : call instanceof InvokeDynamicInsnNode reference
                                        && reference.bsmArgs.length > 1
                                        && reference.bsmArgs[1] instanceof Handle handle
                                ? handle.getOwner() + "." + handle.getName() + handle.getDesc()
                                : "")
                .filter(
                        call -> call.matches(
                                "org/sojourn/engine/(?!table|report|internal).*\\)Lorg/sojourn/engine/(table/Table|figure/Figure);"))
                .map(call -> call.replaceAll("\\(.*", "").replaceAll(".*/", ""))
                // The same table, with properties that a CSV file cannot hold.
                .map(result -> result.replace("ExpandedTable.guarded", "Expansion.expanded"))
                .filter(result -> !NO_RESULTS.contains(result))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A field may be hidden until a box or a switch is set. */
    private static boolean reaches(String name, Option<?> option, Object value) {
        return new Dialog(name)
                .controls().entrySet().stream()
                        .anyMatch(gate -> Stream.concat(
                                        Stream.ofNullable(gate.getValue().get()),
                                        gate.getValue().alternatives().stream())
                                .anyMatch(position -> {
                                    Dialog dialog = new Dialog(name);
                                    dialog.controls().values().stream()
                                            .filter(control -> "".equals(control.get())
                                                    && control.field().getName().endsWith("Column"))
                                            .forEach(control -> control.set("other"));
                                    if (!"".equals(position)) {
                                        dialog.controls().get(gate.getKey()).set(position);
                                    }
                                    dialog.enter(option, value);
                                    return dialog.options().find(option).equals(Optional.of(value));
                                }));
    }

    private Options study(String section, Map<String, String> keys) throws IOException {
        Map<String, String> all = new TreeMap<>(NEEDED.get(""));
        Map<String, String> own = new HashMap<>(NEEDED.getOrDefault(section, Map.of()));
        own.putAll(keys);
        own.forEach((key, value) -> all.put(section.isEmpty() ? key : section + "." + key, value));
        if (!section.isEmpty() && own.isEmpty()) {
            all.put(section, "true");
        }
        if (all.get("layout").equals("WIDE")) {
            all.putAll(Map.of("states", "[{name: sample}, {name: B, time: b}]", "transitions", "[sample -> B]"));
        }
        return Study.read(Files.writeString(folder.resolve("study.yaml"), yaml(all)))
                .options()
                .get(section);
    }

    private static String yaml(Map<String, String> keys) {
        Map<String, String> values = new TreeMap<>();
        Map<String, Map<String, String>> sections = new TreeMap<>();
        keys.forEach((key, value) -> {
            String[] parts = key.split("\\.", 2);
            if (parts.length == 1) {
                values.put(key, value);
            } else {
                sections.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts[1], value);
            }
        });
        sections.forEach((name, inner) -> values.put(name, yaml(inner)));
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static List<?> samples(Option<?> option) {
        if (PARTICULAR.containsKey(option.label())) {
            return List.of(PARTICULAR.get(option.label()));
        }
        return switch (option.kind()) {
            case FLAG -> List.of(true, false);
            case COUNT -> List.of(option.key().equals("imputations") ? 17 : 7);
            case WHOLE -> List.of(7L);
            case NUMBER -> List.of(0.75);
            case NUMBERS -> List.of(List.of(2.0, 3.5));
            case CHOICE -> option.choices();
            case TEXT -> List.of("sample");
            case TEXTS -> List.of(List.of("sample"));
            case COMPOUND -> List.of();
        };
    }
}
