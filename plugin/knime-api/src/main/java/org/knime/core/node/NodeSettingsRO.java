package org.knime.core.node;

public interface NodeSettingsRO {
    boolean getBoolean(String key, boolean otherwise);

    double getDouble(String key, double otherwise);

    int getInt(String key, int otherwise);
}
