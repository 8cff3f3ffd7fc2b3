package org.sojourn.engine.publish.internal;

import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** What the Publisher tells the model's owner. None of it goes into the model. */
public final class Changes {
    public static final TableSpec SPEC = TableSpec.of(text("part"), text("subject"), text("change"));

    private final TableBuilder table = Table.builder(SPEC);
    private final List<String> warnings = new ArrayList<>();

    public void add(String part, String subject, String change) {
        table.add(part, subject.isEmpty() ? null : subject, change);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    public Table table() {
        return table.build();
    }

    public List<String> warnings() {
        return warnings;
    }
}
