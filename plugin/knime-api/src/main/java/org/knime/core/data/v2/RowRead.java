package org.knime.core.data.v2;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataValue;

public interface RowRead {
    <D extends DataValue> D getValue(int index);

    boolean isMissing(int index);

    int getNumColumns();

    DataCell getAsDataCell(int index);
}
