package org.sojourn.views.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts scripts into a page whose policy lets it load nothing and run nothing, and lets just those run. */
public final class Scripts {
    private static final String POLICY = "content=\"default-src 'none';";

    private Scripts() {}

    /** The scripts, resources of the given class, follow the one that talks to KNIME. */
    public static String addTo(String page, Class<?> owner, String... names) {
        List<String> scripts = new ArrayList<>(List.of(resource(Scripts.class, "knime.js")));
        Stream.of(names).forEach(name -> scripts.add(resource(owner, name)));
        String allowed = scripts.stream()
                .map(script -> " 'sha256-" + Base64.getEncoder().encodeToString(digest(script)) + "'")
                .collect(Collectors.joining());
        String tags = scripts.stream()
                .map(script -> "<script>" + script + "</script>\n")
                .collect(Collectors.joining());
        int policy = page.indexOf(POLICY) + POLICY.length();
        int end = page.lastIndexOf("</body>");
        return page.substring(0, policy) + " script-src" + allowed + ";" + page.substring(policy, end) + tags
                + page.substring(end);
    }

    /** With the line ends that a browser makes of it before it checks the digest. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] digest(String script) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
