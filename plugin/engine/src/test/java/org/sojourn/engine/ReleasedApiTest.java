package org.sojourn.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each line of released-api.txt is a fact that a program written against a release may rely on. */
class ReleasedApiTest {
    /** Prints the facts of the engine on the class path. At a release, they are the new list. */
    public static void main(String[] arguments) {
        facts().forEach(System.out::println);
    }

    @Test
    void nothingReleasedHasGoneOrChanged() throws IOException {
        List<String> released;
        try (InputStream list = ReleasedApiTest.class.getResourceAsStream("released-api.txt")) {
            released = new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        SortedSet<String> present = facts();
        assertThat(released).hasSizeGreaterThan(800);
        assertThat(released.stream().filter(fact -> !present.contains(fact)))
                .as("Released, and no longer so. Restore these; never edit the list to pass")
                .isEmpty();
    }

    private static SortedSet<String> facts() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.sojourn.engine").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(ReleasedApiTest::isPublic)
                        .flatMap(type -> facts(type).stream().map(fact -> type.getName() + " " + fact))
                        .map(fact -> fact.replaceAll("org\\.sojourn\\.engine\\.|java\\.lang\\.", ""))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("is " + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("extends " + parent.getTypeName()));
        if (isOpen(type)) {
            // One more abstract method would break the users' own subtypes.
            facts.add("can be extended by implementing "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Arrays.stream(type.getConstructors()).forEach(constructor -> facts.add("new" + parameters(constructor)));
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("org.sojourn.") && !method.isBridge()) {
                facts.add(method.getName() + parameters(method) + result(method, method.getGenericReturnType()));
            }
        }
        for (Field field : type.getFields()) {
            facts.add(field.getName() + result(field, field.getGenericType()) + constant(field));
        }
        return facts;
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || type.getConstructors().length > 0);
    }

    private static String parameters(Executable executable) {
        return "(" + names(executable.getGenericParameterTypes()) + ")" + (executable.isVarArgs() ? " varargs" : "")
                + (executable.getExceptionTypes().length > 0 ? " throws " : "")
                + names(executable.getGenericExceptionTypes());
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String result(Member member, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? ": static " : ": ") + type.getTypeName();
    }

    /** The compiler copies such a value into the user's program. */
    private static String constant(Field field) {
        boolean copied = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return copied ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
