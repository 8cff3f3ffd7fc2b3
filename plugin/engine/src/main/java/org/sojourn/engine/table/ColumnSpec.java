package org.sojourn.engine.table;

import java.util.HashMap;
import java.util.Map;

/** A column's name and type, with the properties through which a table describes itself to later steps. */
public record ColumnSpec(String name, ColumnType type, Map<String, String> properties) {
    public ColumnSpec {
        properties = Map.copyOf(properties);
    }

    public ColumnSpec(String name, ColumnType type) {
        this(name, type, Map.of());
    }

    public static ColumnSpec number(String name) {
        return new ColumnSpec(name, ColumnType.NUMBER);
    }

    public static ColumnSpec integer(String name) {
        return new ColumnSpec(name, ColumnType.INTEGER);
    }

    public static ColumnSpec text(String name) {
        return new ColumnSpec(name, ColumnType.TEXT);
    }

    public ColumnSpec withName(String newName) {
        return new ColumnSpec(newName, type, properties);
    }

    public ColumnSpec withProperty(String key, String value) {
        Map<String, String> more = new HashMap<>(properties);
        more.put(key, value);
        return new ColumnSpec(name, type, more);
    }
}
