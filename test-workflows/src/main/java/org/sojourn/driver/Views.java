package org.sojourn.driver;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.node.workflow.NodeContainer;

/** Asks KNIME for views as its user interface does. KNIME has no public way to them, hence the reflection. */
final class Views {
    private static final String PACKAGE = "org.knime.core.webui.node.";

    private final Object manager;
    private final Object wrapped;

    private Views(String manager, Object wrapped) throws ReflectiveOperationException {
        this.manager = type(manager).getMethod("getInstance").invoke(null);
        this.wrapped = wrapped;
    }

    static boolean hasDialog(NodeContainer node) throws ReflectiveOperationException {
        return (boolean) type("dialog.NodeDialogManager")
                .getMethod("hasNodeDialog", NodeContainer.class)
                .invoke(null, node);
    }

    static boolean hasView(NodeContainer node) throws ReflectiveOperationException {
        return (boolean) type("view.NodeViewManager")
                .getMethod("hasNodeView", NodeContainer.class)
                .invoke(null, node);
    }

    static Views of(NodeContainer node) throws ReflectiveOperationException {
        return new Views(
                "view.NodeViewManager",
                type("NodeWrapper").getMethod("of", NodeContainer.class).invoke(null, node));
    }

    static Views of(NodeContainer node, int port) throws ReflectiveOperationException {
        return new Views(
                "port.PortViewManager",
                type("NodePortWrapper")
                        .getMethod("of", NodeContainer.class, int.class, int.class)
                        .invoke(null, node, port, 0));
    }

    byte[] page() throws ReflectiveOperationException, IOException {
        Object pages = manager.getClass().getMethod("getPageResourceManager").invoke(manager);
        Object page = pages.getClass().getMethod("getPage", type("NodeWrapper")).invoke(pages, wrapped);
        try (InputStream in =
                (InputStream) page.getClass().getMethod("getInputStream").invoke(page)) {
            return in.readAllBytes();
        }
    }

    /** The JSON with which the view's service answers a method without arguments. */
    String call(String method) throws ReflectiveOperationException {
        Object services = manager.getClass().getMethod("getDataServiceManager").invoke(manager);
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"" + method + "\",\"params\":[]}";
        return (String) services.getClass()
                .getMethod("callRpcDataService", type("NodeWrapper"), String.class)
                .invoke(services, wrapped, request);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(PACKAGE + name);
    }
}
