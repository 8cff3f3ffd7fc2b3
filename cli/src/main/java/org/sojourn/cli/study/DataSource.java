package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** A CSV file of patients, and how to make histories of it. */
public final class DataSource {
    private final Path file;
    private final CsvOptions csv;
    private final Recipe recipe;

    /**
     * How a layout's rows become histories.
     *
     * @param expander null if the file is an expanded table already
     * @param prepare applied to the table as read
     * @param keep the columns to carry along besides the model's; null for all if there is no model
     */
    record Recipe(
            List<ColumnRequest> columns,
            @Nullable Expander expander,
            UnaryOperator<Table> prepare,
            @Nullable List<String> keep) {}

    /** The expansion is null if the file was an expanded table already. */
    public record Loaded(Histories histories, @Nullable Expansion expansion) {
        public List<String> warnings() {
            return expansion == null ? histories.warnings() : expansion.warnings();
        }
    }

    DataSource(Path file, CsvOptions csv, Recipe recipe) {
        this.file = file;
        this.csv = csv;
        this.recipe = recipe;
    }

    public Path file() {
        return file;
    }

    /** Another file in the same layout. */
    DataSource withFile(Path other, CsvOptions otherCsv) {
        return new DataSource(other, otherCsv, recipe);
    }

    /** Reads the layout's columns and those that the models use, or with {@code null} all the file's. */
    public Loaded load(@Nullable List<ColumnRequest> modelColumns, Execution execution, Consumer<String> warnings)
            throws IOException {
        // Of two requests for a column the first counts: the id stays an id, even if picked as a covariate.
        List<ColumnRequest> requests = new ArrayList<>();
        List<ColumnRequest> ofModels = modelColumns == null ? List.of() : modelColumns;
        ofModels.stream().filter(request -> !request.levels().isEmpty()).forEach(requests::add);
        requests.addAll(recipe.columns());
        requests.addAll(ofModels);
        CsvTableReader reader = CsvTableReader.open(file, csv, requests, warnings);
        List<String> kept = recipe.keep() != null ? recipe.keep() : modelColumns == null ? reader.header() : List.of();
        kept.forEach(name -> requests.add(ColumnRequest.of(name, ColumnRequest.Kind.OTHER, "listed under keep")));
        for (String name : csv.types().keySet()) {
            requests.add(ColumnRequest.of(name, ColumnRequest.Kind.OTHER, "listed under csv.types"));
        }
        Table table = recipe.prepare().apply(reader.read(requests));

        Expander expander = recipe.expander();
        if (expander == null) {
            return new Loaded(Histories.of(table, execution), null);
        }
        Expansion expansion = expander.expand(table, execution);
        return new Loaded(expansion.histories(), expansion);
    }
}
