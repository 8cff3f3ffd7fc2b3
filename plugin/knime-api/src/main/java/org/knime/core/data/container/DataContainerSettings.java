package org.knime.core.data.container;

public final class DataContainerSettings {
    private DataContainerSettings() {}

    public static native Builder builder();

    public interface Builder {
        Builder withInitializedDomain(boolean initialized);

        Builder withDomainUpdate(boolean update);

        Builder withCheckDuplicateRowKeys(boolean check);

        DataContainerSettings build();
    }
}
