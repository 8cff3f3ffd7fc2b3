package org.sojourn.views.port;

import org.knime.core.util.IEarlyStartup;

/** Gives the ports their views when KNIME starts. */
public final class Startup implements IEarlyStartup {
    @Override
    public void run() {
        try {
            ReportPortView.register();
        } catch (LinkageError changedApi) {
            // KNIME must start whatever has become of its internal API.
            System.getLogger(Startup.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "Sojourn's ports have no views in this KNIME. Update Sojourn.",
                            changedApi);
        }
    }
}
