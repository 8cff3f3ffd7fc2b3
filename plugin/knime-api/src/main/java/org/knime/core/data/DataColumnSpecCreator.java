package org.knime.core.data;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public native void setProperties(DataColumnProperties properties);

    public native DataColumnSpec createSpec();
}
