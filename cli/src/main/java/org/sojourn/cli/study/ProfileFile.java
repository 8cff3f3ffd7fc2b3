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
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** A CSV file of patients to predict for, with the keys that prediction, occupancy and simulation share. */
public final class ProfileFile {
    static final List<String> KEYS = List.of("csv", "columns", "startState", "unpredictable");

    private final Path file;
    private final CsvOptions csv;
    private final Section names;
    private final ProfileColumns columns;
    private final String studyId;
    private final Optional<String> group;

    /** A file's rows, and which of its columns are what. */
    public record Loaded(Table table, ProfileColumns columns) {}

    ProfileFile(Path file, Section step, Optional<String> group, Shared shared) {
        this.file = file;
        this.group = group;
        csv = CsvSettings.read(step, shared.csv());
        studyId = shared.id();
        names = step.section("columns", "id", "state", "time", "entryTime");
        ProfileColumns named = names.configure(ProfileColumns.defaults())
                .with("id", (options, value) -> options.withId(value.text()))
                .with("state", (options, value) -> options.withState(value.text()))
                .with("time", (options, value) -> options.withTime(value.text()))
                .with("entryTime", (options, value) -> options.withEntryTime(value.text()))
                .get();
        columns = step.configure(named)
                .with("startState", (options, value) -> options.withStartState(value.state(shared.scheme())))
                .get();
    }

    public Loaded load(MultistateModel model, Consumer<String> warnings) throws IOException {
        List<ColumnRequest> requests = new ArrayList<>(ModelColumns.of(model));
        requests.add(request("state", "state", Kind.LABEL, model.scheme().states()));
        requests.add(request("time", "time", Kind.NUMBER, List.of()));
        requests.add(request("entryTime", "entry_time", Kind.NUMBER, List.of()));
        group.ifPresent(name -> requests.add(ColumnRequest.of(name, Kind.LABEL, "the group")));
        CsvTableReader reader = CsvTableReader.open(file, csv, requests, warnings);
        boolean hasStudyId = !names.has("id") && Names.find(studyId, reader.header()) >= 0;
        requests.add(request("id", hasStudyId ? studyId : "id", Kind.ID, List.of()));
        return new Loaded(reader.read(requests), hasStudyId ? columns.withId(studyId) : columns);
    }

    /** A column that the study names must exist; one under its usual name may. */
    private ColumnRequest request(String key, String usual, Kind kind, List<String> levels) {
        return new ColumnRequest(names.text(key).orElse(usual), kind, "columns." + key, names.has(key), levels);
    }
}
