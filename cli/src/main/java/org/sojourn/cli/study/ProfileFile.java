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
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.predict.ProfileOptions;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** A CSV file of patients to predict for, with the keys that prediction, occupancy and simulation share. */
public final class ProfileFile {
    private final Path file;
    private final CsvOptions csv;
    private final ProfileColumns columns;
    private final List<ColumnRequest> named;
    private final String studyId;

    /** A file's rows, and which of its columns are what. */
    public record Loaded(Table table, ProfileColumns columns) {}

    ProfileFile(OptionReader step, String fileKey, Shared shared) {
        file = shared.input(step.section().require(fileKey, "a CSV file with a row for each patient"));
        csv = CsvSettings.read(step.section(), shared.csv());
        columns = step.configure(ProfileColumns.defaults());
        named = step.columns();
        studyId = shared.id();
    }

    public Loaded load(MultistateModel model, Consumer<String> warnings) throws IOException {
        List<ColumnRequest> requests = new ArrayList<>(ModelColumns.of(model));
        List<String> states = model.scheme().states();
        requests.add(usual(ProfileOptions.STATE, ProfileColumns.DEFAULT_STATE, Kind.LABEL, states));
        requests.add(usual(ProfileOptions.TIME, ProfileColumns.DEFAULT_TIME, Kind.TIME, List.of()));
        requests.add(usual(ProfileOptions.ENTRY_TIME, ProfileColumns.DEFAULT_ENTRY_TIME, Kind.TIME, List.of()));
        requests.addAll(named);
        CsvTableReader reader = CsvTableReader.open(file, csv, requests, warnings);
        boolean hasStudyId =
                columns.options().find(ProfileOptions.ID).isEmpty() && Names.find(studyId, reader.header()) >= 0;
        requests.add(usual(ProfileOptions.ID, hasStudyId ? studyId : ProfileColumns.DEFAULT_ID, Kind.ID, List.of()));
        return new Loaded(reader.read(requests), hasStudyId ? columns.withId(studyId) : columns);
    }

    /** A column that the study names must exist; one under its usual name may. */
    private ColumnRequest usual(Option<String> option, String usual, Kind kind, List<String> levels) {
        Optional<String> name = columns.options().find(option);
        return new ColumnRequest(name.orElse(usual), kind, "named under " + option.key(), name.isPresent(), levels);
    }
}
