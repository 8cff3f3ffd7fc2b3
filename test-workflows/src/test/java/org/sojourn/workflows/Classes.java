package org.sojourn.workflows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Class files from folders, jars and the jars in those. They are read, never loaded. The JDK's are always found. */
final class Classes {
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();

    /** The modules that these classes belong to. */
    static Classes beside(Class<?>... types) {
        try {
            Classes classes = new Classes();
            for (Class<?> type : types) {
                classes.add(Path.of(
                        type.getProtectionDomain().getCodeSource().getLocation().toURI()));
            }
            return classes;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    Classes add(Path place) throws IOException {
        for (Path file : Folders.walk(place)) {
            if (Files.isRegularFile(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    add(file.toString(), in);
                }
            }
        }
        return this;
    }

    private void add(String name, InputStream in) throws IOException {
        if (name.endsWith(".class")) {
            byte[] bytes = in.readAllBytes();
            files.put(new ClassReader(bytes).getClassName(), bytes);
        } else if (name.endsWith(".jar")) {
            ZipInputStream zip = new ZipInputStream(in);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                add(entry.getName(), zip);
            }
        }
    }

    List<ClassNode> all() {
        return files.keySet().stream().map(name -> find(name).orElseThrow()).toList();
    }

    Optional<ClassNode> find(String name) {
        return parsed.computeIfAbsent(name, this::parse);
    }

    /** The class, then its superclasses and interfaces. */
    Stream<ClassNode> lineage(String name) {
        return find(name).stream()
                .flatMap(type -> Stream.concat(Stream.of(type), supertypes(type).flatMap(this::lineage)));
    }

    static Stream<String> supertypes(ClassNode type) {
        return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
    }

    /** Every declaration of a method that the class has or inherits. */
    Stream<MethodNode> methods(String owner, String name, String descriptor) {
        Stream<ClassNode> types = name.equals("<init>") ? find(owner).stream() : lineage(owner);
        return types.flatMap(type -> type.methods.stream())
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor));
    }

    Optional<FieldNode> field(String owner, String name, String descriptor) {
        return lineage(owner)
                .flatMap(type -> type.fields.stream())
                .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
                .findFirst();
    }

    private Optional<ClassNode> parse(String name) {
        try (InputStream in = files.containsKey(name)
                ? new ByteArrayInputStream(files.get(name))
                : ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
            if (in == null) {
                return Optional.empty();
            }
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, 0);
            return Optional.of(type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
