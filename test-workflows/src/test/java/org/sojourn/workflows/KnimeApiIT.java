package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Holds plugin/knime-api, and the nodes compiled against it, to the classes of the real installation. */
class KnimeApiIT {
    private static final int KIND = ACC_INTERFACE | ACC_ANNOTATION | ACC_ENUM;
    private static final int VISIBLE = ACC_PUBLIC | ACC_PROTECTED;
    private static final Path NODES = Folders.ROOT.resolve("plugin/nodes/target/classes");
    private static final Path VIEWS = Folders.ROOT.resolve("plugin/views/target/classes");

    /** KNIME's classes, with the nodes' among them. */
    private static Classes real;

    private final List<String> problems = new ArrayList<>();

    @BeforeAll
    static void readInstallation() throws IOException {
        real = new Classes().add(NODES).add(VIEWS);
        Map<String, Path> bundles = KnimeInstallation.fromProperty().bundles();
        for (String name : List.of("org.knime.core", "org.knime.core.ui", "org.knime.core.util", "org.knime.time")) {
            assertThat(bundles).containsKey(name);
            real.add(bundles.get(name));
        }
    }

    @Test
    void everyDeclarationMatchesTheInstallation() throws IOException {
        List<ClassNode> declared = new Classes()
                .add(Folders.ROOT.resolve("plugin/knime-api/target/classes"))
                .all();
        assertThat(declared).isNotEmpty();
        for (ClassNode type : declared) {
            real.find(type.name)
                    .ifPresentOrElse(actual -> compare(type, actual), () -> problems.add("No " + type.name));
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void theNodesLinkAgainstTheInstallation() throws IOException {
        List<ClassNode> nodes = new Classes().add(NODES).add(VIEWS).all();
        assertThat(nodes).isNotEmpty();
        for (ClassNode type : nodes) {
            checkInheritance(type);
            checkAnnotations(type.visibleAnnotations);
            type.fields.forEach(field -> checkAnnotations(field.visibleAnnotations));
            type.methods.forEach(method -> method.instructions.forEach(this::checkReference));
        }
        assertThat(problems).isEmpty();
    }

    private void compare(ClassNode type, ClassNode actual) {
        require((type.access & KIND) == (actual.access & KIND), type.name + " is another kind of type");
        require((actual.access & ACC_PUBLIC) != 0, type.name + " is not public");
        Classes.supertypes(type)
                .forEach(parent -> require(
                        real.lineage(type.name).anyMatch(other -> other.name.equals(parent)),
                        type.name + " is no " + parent));
        for (FieldNode field : type.fields) {
            // A constant's value is copied into the classes that use it.
            require(
                    (field.access & VISIBLE) == 0
                            || real.field(type.name, field.name, field.desc)
                                    .filter(other -> alike(field.access, other.access)
                                            && Objects.equals(field.value, other.value))
                                    .isPresent(),
                    "No such field: " + type.name + "." + field.name);
        }
        for (MethodNode method : type.methods) {
            if ((method.access & VISIBLE) != 0
                    && (method.access & ACC_SYNTHETIC) == 0
                    && !isImplicitConstructor(type, method)) {
                require(
                        real.methods(type.name, method.name, method.desc)
                                .anyMatch(other -> alike(method.access, other.access)),
                        "No such method: " + type.name + "." + method.name + method.desc);
            }
        }
    }

    /** An abstract class gets one from the compiler. Where a node calls it, the other test notices. */
    private static boolean isImplicitConstructor(ClassNode type, MethodNode method) {
        return (type.access & ACC_ABSTRACT) != 0 && method.name.equals("<init>") && method.desc.equals("()V");
    }

    private static boolean alike(int declared, int actual) {
        return (declared & (VISIBLE | ACC_STATIC)) == (actual & (VISIBLE | ACC_STATIC));
    }

    private void checkInheritance(ClassNode type) {
        Classes.supertypes(type)
                .flatMap(parent -> real.find(parent).stream())
                .forEach(parent -> require(
                        (parent.access & ACC_FINAL) == 0 && parent.permittedSubclasses == null,
                        type.name + " may not extend " + parent.name));
        if ((type.access & ACC_ABSTRACT) == 0) {
            real.lineage(type.name)
                    .flatMap(parent -> parent.methods.stream())
                    .forEach(method -> require(
                            (method.access & ACC_ABSTRACT) == 0
                                    || real.methods(type.name, method.name, method.desc)
                                            .anyMatch(other -> (other.access & ACC_ABSTRACT) == 0),
                            type.name + " does not implement " + method.name + method.desc));
        }
    }

    private void checkAnnotations(List<AnnotationNode> annotations) {
        for (AnnotationNode used : Objects.requireNonNullElse(annotations, List.<AnnotationNode>of())) {
            List<Object> given = Objects.requireNonNullElse(used.values, List.of());
            real.find(Type.getType(used.desc).getInternalName()).stream()
                    .flatMap(type -> type.methods.stream())
                    .forEach(element -> require(
                            element.annotationDefault != null || given.contains(element.name),
                            used.desc + " needs " + element.name));
        }
    }

    private void checkReference(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call && call.owner.startsWith("org/knime/")) {
            require(
                    real.methods(call.owner, call.name, call.desc).findAny().isPresent(),
                    "No " + call.owner + "." + call.name + call.desc);
        } else if (instruction instanceof FieldInsnNode access && access.owner.startsWith("org/knime/")) {
            require(
                    real.field(access.owner, access.name, access.desc).isPresent(),
                    "No " + access.owner + "." + access.name);
        }
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            problems.add(problem);
        }
    }
}
