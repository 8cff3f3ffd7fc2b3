package org.sojourn.driver;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts the installation's own batch application, as the launcher would. */
final class BatchApplication {
    private static final String ID = "org.knime.product.KNIME_BATCH_APPLICATION";

    private BatchApplication() {}

    /** Gives the exit code. */
    static Object run(List<String> arguments) throws Exception {
        IExtension extension = RegistryFactory.getRegistry().getExtension("org.eclipse.core.runtime.applications", ID);
        if (extension == null) {
            throw new IllegalStateException(
                    "This KNIME has no batch application. From 5.9 on, install the feature org.knime.features.ap.batch.");
        }
        IApplication application =
                (IApplication) extension.getConfigurationElements()[0].createExecutableExtension("run");
        Map<String, Object> given = Map.of(IApplicationContext.APPLICATION_ARGS, arguments.toArray(String[]::new));
        IApplicationContext context = (IApplicationContext) Proxy.newProxyInstance(
                IApplicationContext.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, parameters) -> method.getName().equals("getArguments") ? given : null);
        return application.start(context);
    }
}
