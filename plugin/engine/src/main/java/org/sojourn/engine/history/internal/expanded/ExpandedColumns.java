package org.sojourn.engine.history.internal.expanded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/** The stored form of an expanded table: the names of its fixed columns, and the properties that describe it. */
public final class ExpandedColumns {
    public static final String ID = "id";
    public static final String FROM = "from";
    public static final String TO = "to";
    public static final String TRANSITION = "transition";
    public static final String ENTRY = "entry";
    public static final String EXIT = "exit";
    public static final String STATUS = "status";

    public static final Set<String> RESERVED = Set.of(ID, FROM, TO, TRANSITION, ENTRY, EXIT, STATUS, "entry_time");
    static final Map<String, String> MSTATE_NAMES = Map.of(TRANSITION, "trans", ENTRY, "Tstart", EXIT, "Tstop");

    static final String PREFIX = "sojourn.";
    static final String FORMAT = PREFIX + "format";
    public static final String STATES = PREFIX + "states";
    public static final String TRANSITIONS = PREFIX + "transitions";
    public static final String TIME_UNIT = PREFIX + "timeUnit";
    /** The Expander's cautions, one a line. An earlier release passes over them, so they need no later version. */
    private static final String CAUTIONS = PREFIX + "cautions";

    /** On the cohort column itself, so that it survives renaming. The others are on the from column. */
    public static final String COHORT = PREFIX + "cohort";

    /** After a mark, on the from column: the name of the marked one, which loses its mark when it changes type. */
    private static final String NAME = ".name";

    /** On the column that links one person's admissions. Version 2 added it. */
    public static final String PERSON = PREFIX + "person";

    /** On the column of the origins' calendar times, as is the moment of the export if that is known. Version 2 added both. */
    private static final String ORIGINS = PREFIX + "origins";

    public static final String EXPORTED_AT = PREFIX + "exportedAt";

    /** A table that uses nothing of a later version is written as the first, which every release reads. */
    static final List<String> VERSIONS = List.of("1", "2");
    /** No state has an arrow in its name. */
    public static final String STATE_SEPARATOR = " -> ";

    private ExpandedColumns() {}

    static Column fixed(Table table, String name) {
        return table.column(find(table.spec(), name).orElseThrow().name());
    }

    /** A fixed column, under its own name or under mstate's. */
    public static Optional<ColumnSpec> find(TableSpec expanded, String name) {
        return expanded.find(name).or(() -> expanded.find(MSTATE_NAMES.getOrDefault(name, name)));
    }

    public static boolean isReserved(String name) {
        return RESERVED.contains(Texts.normal(name));
    }

    /** A column without what an earlier expansion wrote on it. */
    public static ColumnSpec undescribed(ColumnSpec column) {
        Map<String, String> others = new HashMap<>(column.properties());
        others.keySet().removeIf(key -> key.startsWith(PREFIX));
        return new ColumnSpec(column.name(), column.type(), others);
    }

    public static TableSpec spec(
            @Nullable Scheme scheme,
            ColumnType idType,
            TableSpec covariates,
            @Nullable ColumnSpec person,
            @Nullable ColumnSpec origins,
            @Nullable String cohort,
            String timeUnit) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                new ColumnSpec(ID, idType),
                describing(ColumnSpec.text(FROM), scheme, timeUnit),
                ColumnSpec.text(TO),
                ColumnSpec.integer(TRANSITION),
                ColumnSpec.number(ENTRY),
                ColumnSpec.number(EXIT),
                ColumnSpec.integer(STATUS)));
        for (ColumnSpec column : covariates.columns()) {
            columns.add(marked(column, cohort));
        }
        if (person != null) {
            columns.set(1, columns.get(1).withProperty(FORMAT, VERSIONS.get(1)));
            columns.add(new ColumnSpec(person.name(), person.type()).withProperty(PERSON, "true"));
        }
        if (origins != null) {
            columns.set(1, columns.get(1).withProperty(FORMAT, VERSIONS.get(1)));
            String name = origins.name();
            while (new TableSpec(columns).find(name).isPresent()) {
                name += "_";
            }
            columns.add(origins.withName(name).withProperty(ORIGINS, "true"));
        }
        return new TableSpec(columns);
    }

    /** The column with this mark, or else the one with the name that it had. */
    public static Optional<String> withMark(TableSpec expanded, String mark) {
        return expanded.columns().stream()
                .filter(column -> column.properties().containsKey(mark) && !isReserved(column.name()))
                .findFirst()
                .or(() -> formerName(expanded, mark).flatMap(expanded::find))
                .map(ColumnSpec::name);
    }

    /** The from column, with the names of the marked ones. */
    public static ColumnSpec namingMarked(TableSpec expanded) {
        ColumnSpec from = expanded.require(FROM, "the state");
        for (String mark : List.of(COHORT, PERSON)) {
            Optional<String> name = withMark(expanded, mark);
            from = name.isPresent() ? from.withProperty(mark + NAME, name.get()) : from;
        }
        return from;
    }

    /** Cautions for marked columns that are gone, or both renamed and converted. */
    static List<String> lostMarks(TableSpec expanded) {
        return Stream.of(
                        Map.entry(
                                COHORT,
                                "the cohort, so all patients count as one cohort unless a step names another column."),
                        Map.entry(PERSON, "the person, so readmissions count as other people."))
                .filter(mark -> withMark(expanded, mark.getKey()).isEmpty())
                .flatMap(mark -> formerName(expanded, mark.getKey()).stream()
                        .map(name -> Cautions.of(
                                "The expanded table has lost its column \"" + name + "\", " + mark.getValue())))
                .toList();
    }

    private static Optional<String> formerName(TableSpec expanded, String mark) {
        return expanded.find(FROM).map(from -> from.properties().get(mark + NAME));
    }

    public static boolean isOrigins(ColumnSpec column) {
        return column.properties().containsKey(ORIGINS);
    }

    public static ColumnSpec marked(ColumnSpec covariate, @Nullable String cohort) {
        return covariate.name().equals(cohort) ? covariate.withProperty(COHORT, "true") : covariate;
    }

    public static ColumnSpec describing(ColumnSpec column, @Nullable Scheme scheme, String timeUnit) {
        ColumnSpec from = column.withProperty(FORMAT, column.properties().getOrDefault(FORMAT, VERSIONS.get(0)));
        if (!timeUnit.isEmpty()) {
            from = from.withProperty(TIME_UNIT, timeUnit);
        }
        if (scheme != null) {
            String pairs = IntStream.range(0, scheme.transitions().size())
                    .mapToObj(transition -> scheme.from(transition) + "-" + scheme.to(transition))
                    .collect(Collectors.joining(","));
            from = from.withProperty(STATES, String.join(STATE_SEPARATOR, scheme.states()))
                    .withProperty(TRANSITIONS, pairs);
        }
        return from;
    }

    /** The from column, with the cautions among these warnings. */
    public static ColumnSpec warning(ColumnSpec from, List<String> warnings) {
        String lines = warnings.stream()
                .filter(Cautions::is)
                .map(caution -> caution.replaceAll("\\R", " "))
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? from : from.withProperty(CAUTIONS, lines);
    }

    static List<String> cautions(TableSpec expanded) {
        return description(expanded).getOrDefault(CAUTIONS, "").lines().toList();
    }

    public static Map<String, String> description(TableSpec expanded) {
        Map<String, String> properties =
                expanded.find(FROM).map(ColumnSpec::properties).orElse(Map.of());
        String version = properties.getOrDefault(FORMAT, VERSIONS.get(0));
        if (!VERSIONS.contains(version)) {
            throw new SojournException("The expanded table has format " + version + ", and this release of Sojourn"
                    + " reads format " + String.join(" and ", VERSIONS)
                    + ". Update Sojourn, or run the Multistate Expander again.");
        }
        return properties;
    }
}
