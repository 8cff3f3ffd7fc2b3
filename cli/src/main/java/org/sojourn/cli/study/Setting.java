package org.sojourn.cli.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value in a study file, with its key and line. It stays the text that was written until its key says what it must
 * be, so YAML's own guesses (No is false, 010 is 8, 1.10 is 1.1) never apply.
 *
 * @param key the keys from the top of the file down to this one, joined by dots
 */
record Setting(Path file, String key, int line, Node node) {
    private static final Set<String> YES = Set.of("true", "yes", "on");
    private static final Set<String> NO = Set.of("false", "no", "off");
    private static final Set<String> NOTHING = Set.of("", "~", "null");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    SojournException error(String problem) {
        return new SojournException(file + ", line " + line + (key.isEmpty() ? "" : ", " + key) + ": " + problem);
    }

    /** Adds this setting's place to an error of the engine. */
    <T> T locate(Supplier<T> use) {
        try {
            return use.get();
        } catch (SojournException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ", line ") ? e : error("" + e.getMessage());
        }
    }

    boolean isEmpty() {
        return node instanceof ScalarNode scalar && scalar.isPlain() && NOTHING.contains(scalar.getValue());
    }

    boolean isSection() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean is(String word) {
        return node instanceof ScalarNode && text().equalsIgnoreCase(word);
    }

    boolean isYes() {
        return YES.stream().anyMatch(this::is);
    }

    boolean isNo() {
        return NO.stream().anyMatch(this::is);
    }

    boolean isNone() {
        return is("none") || isNo();
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return TextFile.clean(scalar.getValue());
        }
        throw error("Expected a single value, but found " + (isList() ? "a list." : "keys.")
                + " If the value contains a colon or brackets, put it in quotes.");
    }

    boolean flag() {
        if (!isYes() && !isNo()) {
            throw error("Expected true or false, but found \"" + text() + "\".");
        }
        return isYes();
    }

    double number() {
        String text = text();
        if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw error("Expected a number, but found \"" + text + "\"."
                    + (text.contains(",") ? " Write decimals with a point, and a list in brackets: [0.5, 10]." : ""));
        }
        return Double.parseDouble(text);
    }

    long whole() {
        if (text().matches("[-+]?\\d{1,18}")) {
            return Long.parseLong(text());
        }
        double number = number();
        if (number != Math.rint(number) || Math.abs(number) > 1e15) {
            throw error("Expected a whole number of at most 18 digits, but found " + text() + ".");
        }
        return (long) number;
    }

    int count() {
        long whole = whole();
        if (whole != (int) whole) {
            throw error(text() + " is too large.");
        }
        return (int) whole;
    }

    /** Checked against the scheme if that is known. */
    Transition transition(@Nullable Scheme scheme) {
        Transition transition = locate(() -> Transition.parse(text()));
        return scheme == null
                ? transition
                : scheme.transitions().get(locate(() -> scheme.requireTransition(transition)));
    }

    /** Checked against the scheme if that is known. */
    String state(@Nullable Scheme scheme) {
        return scheme == null ? text() : scheme.states().get(locate(() -> scheme.requireState(text(), "here")));
    }

    /** A path relative to the study file, or an absolute one. */
    Path path() {
        try {
            // Not cleaned: a file's name must be spelled as the file system has it.
            String name = node instanceof ScalarNode scalar ? scalar.getValue() : text();
            Path path = file.resolveSibling(name);
            Path fromWindows = file.resolveSibling(name.replace('\\', '/'));
            return !Files.exists(path) && Files.exists(fromWindows) ? fromWindows : path;
        } catch (InvalidPathException e) {
            throw error("\"" + text() + "\" is not a valid path: " + e.getReason() + ".");
        }
    }

    /** One of an enum's constants, spelled as in leaveOut for LEAVE_OUT. True is always, and false is never. */
    <E> E choice(List<E> constants) {
        Map<String, E> choices = new LinkedHashMap<>();
        constants.forEach(constant -> choices.put(camelCase(((Enum<?>) constant).name()), constant));
        E meant = choices.get(isYes() ? "always" : isNo() ? "never" : "");
        return meant != null ? meant : choice(choices);
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()));
    }

    /** Ignores letter case, spaces and hyphens. */
    <T> T choice(Map<String, T> choices) {
        for (Map.Entry<String, T> choice : choices.entrySet()) {
            if (fold(choice.getKey()).equals(fold(text()))) {
                return choice.getValue();
            }
        }
        List<String> names = choices.keySet().stream().sorted().toList();
        throw error("\"" + text() + "\" is not a choice. " + Names.hint(text(), names, "The choices are"));
    }

    /** A list's items. A single value counts as a list of one. */
    List<Setting> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        return sequence.getValue().stream()
                .map(item -> new Setting(file, key, lineOf(item), item))
                .toList();
    }

    /** As {@link #items}, for a list of names, where a comma outside brackets is a mistake. */
    List<Setting> list() {
        if (node instanceof ScalarNode scalar && scalar.isPlain() && text().contains(",")) {
            throw error("Write a list in brackets: [" + text() + "].");
        }
        return items();
    }

    /** A list's first item; no value if it has none. */
    Setting first() {
        return list().stream().findFirst().orElseGet(this::empty);
    }

    /** A list without its first item; no value if it has no others. */
    Setting rest() {
        List<Node> rest = list().stream().skip(1).map(Setting::node).toList();
        return rest.isEmpty() ? empty() : new Setting(file, key, line, new SequenceNode(Tag.SEQ, rest, FlowStyle.FLOW));
    }

    List<String> texts() {
        return list().stream().map(Setting::text).toList();
    }

    List<Double> numbers() {
        return each(Setting::number);
    }

    <T> List<T> each(Function<Setting, T> parse) {
        return items().stream().map(parse).toList();
    }

    /** A key and its value. */
    record Entry(Setting name, Setting value) {}

    /** The entries of a section whose keys are the user's own names. */
    List<Entry> entries() {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("Expected keys with values, as in \"key: value\", but found "
                    + (isList() ? "a list." : "\"" + text() + "\"."));
        }
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> lineOfName = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Setting name = new Setting(file, key, lineOf(tuple.getKeyNode()), tuple.getKeyNode());
            Integer earlier = lineOfName.put(name.text(), name.line);
            if (earlier != null) {
                throw name.error("The key \"" + name.text() + "\" is already on line " + earlier + ". Keep one.");
            }
            String path = key.isEmpty() ? name.text() : key + "." + name.text();
            entries.add(new Entry(name, new Setting(file, path, name.line, tuple.getValueNode())));
        }
        return entries;
    }

    /** A section that may have these keys and no others. */
    Section section(String... keys) {
        return new Section(this, List.of(keys));
    }

    /** A section with the options' keys, and these. */
    Section section(Options options, String... otherKeys) {
        return new Section(
                this,
                Stream.concat(options.declared().stream().map(Option::key), Stream.of(otherKeys))
                        .toList());
    }

    /** This place without a value. */
    Setting empty() {
        return new Setting(file, key, line, new ScalarNode(Tag.NULL, "", null, null, ScalarStyle.PLAIN));
    }

    private static String fold(String name) {
        return name.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
    }

    static String camelCase(String constant) {
        if (constant.matches("[A-Z]\\d")) {
            return constant;
        }
        return Pattern.compile("_(.)")
                .matcher(constant.toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
