package org.sojourn.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.codeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.task.Version;

class ArchitectureTest {
    private static final String ROOT = "org.sojourn.engine.";

    /** A package may use those of a lower layer only. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("task"),
            Set.of("table"),
            Set.of("option"),
            Set.of("internal"),
            Set.of("history"),
            Set.of("cox", "example"),
            Set.of("markov", "effect", "diagnostics", "predict"),
            Set.of("validate", "building"),
            Set.of("census", "compare", "publish"),
            Set.of("figure"),
            Set.of("report"));

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .importUrl(Version.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void dataFlowsOneWay() {
        List<Map.Entry<String, String>> backwards = ENGINE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getName().startsWith(ROOT))
                .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .filter(use -> layer(use.getOriginClass()) <= layer(use.getTargetClass()))
                .map(use -> Map.entry(
                        use.getOriginClass().getName(), use.getTargetClass().getName()))
                .distinct()
                .toList();
        assertThat(ENGINE.size()).isGreaterThan(100);
        assertThat(backwards).isEmpty();
    }

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.describe("exported", type -> !isInternal(type)),
                        DescribedPredicate.alwaysTrue())
                .check(ENGINE);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> byName = ENGINE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertThat(byName.values().stream().filter(names -> names.size() > 1)).isEmpty();
    }

    @Test
    void onlyFiguresDraw() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "figure..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.knime..")
                .check(ENGINE);
    }

    @Test
    void theApiShowsNoInternalOrThirdPartyType() {
        codeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat(DescribedPredicate.describe("are exported", ArchitectureTest::isExported))
                .should(ArchCondition.from(DescribedPredicate.describe(
                        "name exported and Java types only", ArchitectureTest::namesExportedTypesOnly)))
                .check(ENGINE);
    }

    private static boolean namesExportedTypesOnly(JavaCodeUnit unit) {
        return unit.getAllInvolvedRawTypes().stream()
                .map(JavaClass::getBaseComponentType)
                .allMatch(type -> type.isPrimitive() || type.getName().startsWith("java.") || isExported(type));
    }

    private static boolean isExported(JavaClass type) {
        return type.getName().startsWith(ROOT)
                && !isInternal(type)
                && Modifier.isPublic(type.reflect().getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
    }

    private static boolean isInternal(JavaClass type) {
        return List.of(type.getPackageName().split("\\.")).contains("internal");
    }

    private static String part(JavaClass type) {
        return type.getName().substring(ROOT.length()).split("\\.")[0];
    }

    private static int layer(JavaClass type) {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            if (LAYERS.get(layer).contains(part(type))) {
                return layer;
            }
        }
        throw new AssertionError(type.getName() + " is in no layer.");
    }
}
