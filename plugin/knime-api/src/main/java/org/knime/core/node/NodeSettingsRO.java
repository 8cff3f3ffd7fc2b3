package org.knime.core.node;

public interface NodeSettingsRO {
    boolean getBoolean(String key, boolean otherwise);

    boolean containsKey(String key);

    String getString(String key, String otherwise);

    double getDouble(String key, double otherwise);

    int getInt(String key, int otherwise);
}
