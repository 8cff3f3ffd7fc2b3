package org.sojourn.workflows;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An installed KNIME. It runs with a configuration area and a workspace of the tests' own, so it may be read-only. */
final class KnimeInstallation {
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path home;

    /** Takes the folder with knime.ini, or on macOS the application. */
    KnimeInstallation(Path given) {
        home = Stream.of(given, given.resolve("Contents/Eclipse"), given.resolve("Eclipse"))
                .filter(folder ->
                        Files.isRegularFile(folder.resolve("configuration").resolve(BUNDLE_LIST)))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(given + " is not a KNIME installation: it has no configuration/"
                                + BUNDLE_LIST + ". Set -Dknime.home to the folder with knime.ini."))
                .normalize();
    }

    static KnimeInstallation fromProperty() {
        return new KnimeInstallation(
                Path.of(System.getProperty("started.in")).resolve(System.getProperty("knime.home")));
    }

    /** Each of KNIME's own bundles, a jar or a folder, by name. */
    Map<String, Path> bundles() throws IOException {
        Map<String, Path> bundles = new TreeMap<>();
        for (String line : bundleList()) {
            String[] fields = line.split(",");
            if (!line.startsWith("#") && fields[0].startsWith("org.knime.")) {
                bundles.put(
                        fields[0],
                        fields[2].startsWith("file:/")
                                ? Path.of(URI.create(fields[2].replace(" ", "%20")))
                                : home.resolve(fields[2]));
            }
        }
        return bundles;
    }

    /** Every file's path, size and time. */
    Set<String> snapshot() throws IOException {
        return Folders.walk(home.toRealPath()).stream()
                .map(Path::toFile)
                .filter(File::isFile)
                .map(file -> file + " " + file.length() + " " + file.lastModified())
                .collect(Collectors.toSet());
    }

    /** Makes a configuration area in which the driver and the update site's bundles replace any installed Sojourn. */
    void configure(Path area) throws IOException {
        Files.createDirectories(area.resolve(BUNDLE_LIST).getParent());
        Properties config = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
            config.load(in);
        }
        config.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        config.setProperty("osgi.configuration.cascaded", "false");
        try (OutputStream out = Files.newOutputStream(area.resolve("config.ini"))) {
            config.store(out, null);
        }
        List<String> lines = new ArrayList<>(bundleList());
        // The reconciler would look for the installation's p2 profile, and rewrite this list.
        lines.removeIf(line ->
                line.startsWith("org.sojourn.") || line.startsWith("org.eclipse.equinox.p2.reconciler.dropins,"));
        List<Path> bundles =
                new ArrayList<>(Folders.list(Folders.ROOT.resolve("update-site/target/repository/plugins")));
        bundles.add(Folders.MODULE.resolve("target/org.sojourn.driver-" + Folders.VERSION + ".jar"));
        for (Path bundle : bundles) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                Attributes manifest = jar.getManifest().getMainAttributes();
                String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
                String location = bundle.toFile().toURI().toASCIIString().replace(",", "%2C");
                lines.add(String.join(",", name, manifest.getValue("Bundle-Version"), location, "4", "false"));
            }
        }
        Files.write(area.resolve(BUNDLE_LIST), lines);
    }

    /** Runs the driver on a plan, and gives the console output. */
    String run(Path area, Path plan, String... javaOptions) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(launcher().toString(), "-nosplash", "-consoleLog", "--launcher.suppressErrors"));
        command.addAll(List.of("-configuration", area.toString(), "-data", plan + ".workspace"));
        command.addAll(List.of("-application", "org.sojourn.driver.run", plan.toString()));
        // The timer would report the tests' node usage to KNIME.
        command.addAll(List.of(
                "--launcher.appendVmargs", "-vmargs", "-Djava.awt.headless=true", "-Dknime.globaltimer.disable=true"));
        command.addAll(List.of(javaOptions));
        return Processes.run(command, Path.of(plan + ".log"));
    }

    /** On Windows only the console launcher passes its output on. */
    private Path launcher() {
        return Stream.of("knimec.exe", "eclipsec.exe", "knime.exe", "knime", "../MacOS/knime", "../MacOS/Knime")
                .map(name -> home.resolve(name).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("There is no KNIME launcher in " + home + "."));
    }

    private List<String> bundleList() throws IOException {
        return Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST));
    }
}
