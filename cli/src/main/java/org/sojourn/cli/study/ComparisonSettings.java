package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.table.Table;

/** The section that compares cohorts, with its optional standard population. */
public final class ComparisonSettings {
    private static final String POPULATION = "population";

    private static final String PURPOSE = "of the standard population";
    private static final List<ColumnRequest> OF_EXPANDED_TABLE = List.of(
            ColumnRequest.of("entry", Kind.NUMBER, PURPOSE),
            ColumnRequest.of("exit", Kind.NUMBER, PURPOSE),
            ColumnRequest.of("from", Kind.LABEL, PURPOSE),
            ColumnRequest.of("id", Kind.ID, PURPOSE),
            ColumnRequest.of("status", Kind.NUMBER, PURPOSE),
            ColumnRequest.of("to", Kind.LABEL, PURPOSE));

    private final CohortComparison comparison;
    private final Optional<Path> population;
    private final CsvOptions csv;
    private final List<ColumnRequest> named;

    ComparisonSettings(Setting setting, Shared shared) {
        OptionReader reader =
                OptionReader.of(setting, CohortComparison.defaults().options(), shared, POPULATION, "csv");
        comparison = reader.configure(CohortComparison.defaults());
        population = reader.section().find(POPULATION).map(shared::input);
        if (population.isEmpty()) {
            reader.section().forbid("without compare.population", "csv");
        }
        csv = CsvSettings.read(reader.section(), shared.csv());
        named = reader.columns();
    }

    public CohortComparison comparison() {
        return comparison;
    }

    /** Empty if the study's own patients are the standard. */
    public Optional<Table> population(MultistateModel model, Consumer<String> warnings) throws IOException {
        if (population.isEmpty()) {
            return Optional.empty();
        }

        List<ColumnRequest> requests = new ArrayList<>(named);
        Optional<String> cohort = model.spec().cohort();
        ModelColumns.of(model).stream()
                .filter(request -> !cohort.equals(Optional.of(request.name())))
                .forEach(requests::add);
        cohort.ifPresent(name -> requests.add(
                ColumnRequest.label(name, PURPOSE, model.coding().cohorts()).optional()));
        List<String> states = model.scheme().states();
        requests.add(ColumnRequest.label(ProfileColumns.DEFAULT_STATE, PURPOSE, states)
                .optional());
        CsvTableReader reader = CsvTableReader.open(population.get(), csv, requests, warnings);
        if (OF_EXPANDED_TABLE.stream().map(ColumnRequest::name).allMatch(reader.header()::contains)) {
            requests.addAll(OF_EXPANDED_TABLE);
        }
        return Optional.of(reader.read(requests));
    }
}
