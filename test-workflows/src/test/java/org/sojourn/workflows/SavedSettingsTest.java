package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.sojourn.engine.option.Option;
import org.sojourn.nodes.step.Parameters;
import org.sojourn.views.node.ViewNodeFactory;

/** A renamed setting would load with its default and give other numbers, without a word. So the names are on record. */
class SavedSettingsTest {
    @Test
    void everySettingKeepsItsNameTypeAndChoices() throws IOException {
        Classes classes = Classes.beside(Parameters.class, ViewNodeFactory.class);
        Classes engine = Classes.beside(Option.class);
        List<String> settings = classes.all().stream()
                .filter(type -> classes.lineage(type.name)
                        .anyMatch(parent -> parent.interfaces.contains("org/knime/node/parameters/NodeParameters")))
                .flatMap(type -> type.fields.stream()
                        .filter(field -> (field.access & (ACC_STATIC | ACC_TRANSIENT)) == 0)
                        .map(field -> describe(type, field, classes, engine)))
                .toList();
        Path found = Files.write(
                Files.createDirectories(Folders.MODULE.resolve("target")).resolve("saved-settings.txt"), settings);
        assertThat(settings)
                .as("Add new settings from %s to saved-settings.txt. Never change a line but to add a choice", found)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Folders.MODULE.resolve("saved-settings.txt")));
    }

    private static String describe(ClassNode owner, FieldNode field, Classes classes, Classes engine) {
        Type type = Type.getType(field.desc);
        String choices = classes.find(type.getInternalName()).or(() -> engine.find(type.getInternalName())).stream()
                .flatMap(declared -> declared.fields.stream())
                .filter(constant -> (constant.access & ACC_ENUM) != 0)
                .map(constant -> constant.name)
                .collect(Collectors.joining("|"));
        return simple(owner.name) + "." + field.name + ": "
                + (choices.isEmpty() ? simple(type.getClassName()) : choices);
    }

    private static String simple(String className) {
        return className.replaceAll(".*[./]", "");
    }
}
