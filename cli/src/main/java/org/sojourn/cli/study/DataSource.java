package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** A CSV file of patients, and how to make histories of it. */
public record DataSource(Path file, CsvOptions csv, Recipe recipe) {

    /**
     * How a layout's rows become histories.
     *
     * @param expander for a file with the given header; null if the file is an expanded table already
     * @param prepare applied to the table as read
     * @param keep the columns to carry along besides the model's; null for all if there is no model
     */
    record Recipe(
            List<ColumnRequest> columns,
            @Nullable Function<List<String>, Expander> expander,
            UnaryOperator<Table> prepare,
            @Nullable List<String> keep) {}

    /** The expansion is null if the file was an expanded table already. */
    public record Loaded(Histories histories, @Nullable Expansion expansion) {
        public List<String> warnings() {
            return expansion == null ? histories.warnings() : expansion.warnings();
        }
    }

    /** Reads the layout's columns and those that the steps use. Without a model or {@code keep}, reads all. */
    public Loaded load(List<ColumnRequest> used, boolean hasModel, Execution execution, Consumer<String> warnings)
            throws IOException {
        List<ColumnRequest> carried = new ArrayList<>(used);
        // The histories have their id anyway, and errors can be clustered on it.
        carried.removeIf(request -> request.kind() == Kind.ID && request.name().equals("id") && isTheId(request));
        carried.forEach(this::refuseId);
        // Of two requests for a column the first counts, and a fitted model knows its own levels best.
        List<ColumnRequest> requests = new ArrayList<>(carried);
        requests.removeIf(request -> request.levels().isEmpty());
        requests.addAll(recipe.columns().stream()
                .filter(request -> request.kind() != Kind.ID)
                .toList());
        requests.addAll(carried);
        // A part of an id may also be the origin or the cohort.
        requests.addAll(recipe.columns());
        CsvTableReader reader = CsvTableReader.open(file, csv, requests, warnings);
        Expander expander = recipe.expander() == null ? null : recipe.expander().apply(reader.header());
        Map<String, List<String>> codes =
                expander == null ? Map.of() : expander.options().get(ExpanderOptions.MISSING_CODES);
        List<String> keep = recipe.keep();
        boolean keepsAll = keep == null && !hasModel;
        for (String name : keep != null ? keep : keepsAll ? reader.header() : List.<String>of()) {
            carried.add(ColumnRequest.of(name, Kind.OTHER, "listed under keep"));
        }
        requests.addAll(carried);
        for (String name : csv.types().keySet()) {
            requests.add(ColumnRequest.of(name, Kind.OTHER, "listed under csv.types"));
        }
        codes.keySet().forEach(name -> requests.add(ColumnRequest.of(name, Kind.OTHER, "listed under missingCodes")));
        Table table = recipe.prepare().apply(reader.withCodes(codes).read(requests));

        if (expander == null) {
            return new Loaded(Histories.of(table, execution), null);
        }
        if (!keepsAll) {
            // The person is carried anyway, and as a covariate it would lose its name.
            expander.options()
                    .find(ExpanderOptions.PERSON)
                    .ifPresent(person -> carried.removeIf(request ->
                            request.kind() == Kind.ID && request.name().equalsIgnoreCase(person)));
            expander = expander.withCovariates(
                    carried.stream().map(ColumnRequest::name).distinct().toList());
        }
        Expansion expansion = expander.expand(table, execution);
        return new Loaded(expansion.histories(), expansion);
    }

    private void refuseId(ColumnRequest used) {
        if (isTheId(used)) {
            throw new SojournException("Column \"" + used.name() + "\" is the id, so it cannot be " + used.purpose()
                    + ". Take it out of the model."
                    + (used.kind() == Kind.ID ? " For errors that are clustered on the id, set robust: true." : ""));
        }
    }

    private boolean isTheId(ColumnRequest used) {
        List<String> ids = recipe.columns().stream()
                .filter(column -> column.kind() == Kind.ID)
                .map(ColumnRequest::name)
                .distinct()
                .toList();
        return ids.size() == 1 && ids.get(0).equalsIgnoreCase(used.name());
    }
}
