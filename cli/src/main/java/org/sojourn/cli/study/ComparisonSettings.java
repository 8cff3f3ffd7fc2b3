package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

    private static final Map<String, Kind> OF_EXPANDED_TABLE = new TreeMap<>(Map.of(
            "id",
            Kind.ID,
            "from",
            Kind.LABEL,
            "to",
            Kind.LABEL,
            "entry",
            Kind.NUMBER,
            "exit",
            Kind.NUMBER,
            "status",
            Kind.NUMBER));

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
        String purpose = "of the standard population";
        List<ColumnRequest> requests = new ArrayList<>(named);
        Optional<String> cohort = model.spec().cohort();
        ModelColumns.of(model).stream()
                .filter(request -> !cohort.equals(Optional.of(request.name())))
                .forEach(requests::add);
        cohort.ifPresent(name -> requests.add(new ColumnRequest(
                name, Kind.LABEL, purpose, false, model.coding().cohorts())));
        requests.add(new ColumnRequest(
                ProfileColumns.DEFAULT_STATE,
                Kind.LABEL,
                purpose,
                false,
                model.scheme().states()));
        CsvTableReader reader = CsvTableReader.open(population.get(), csv, requests, warnings);
        if (reader.header().containsAll(OF_EXPANDED_TABLE.keySet())) {
            OF_EXPANDED_TABLE.forEach((name, kind) -> requests.add(ColumnRequest.of(name, kind, purpose)));
        }
        return Optional.of(reader.read(requests));
    }
}
