package org.nsbim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is exported must work for ever, so nothing is exported by accident or in a form that cannot grow. */
class ExportsTest {
    private static final List<String> PACKAGES = ModuleLayer.boot().modules().stream()
            .filter(module -> module.getName().startsWith("org.nsbim."))
            .flatMap(module -> module.getDescriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();

    private static final List<JavaClass> TYPES = new ClassFileImporter()
            .importPackages(PACKAGES).stream()
                    .filter(type -> PACKAGES.contains(type.getPackageName()) && isPublic(type))
                    .toList();

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ExportsTest::isPublic).orElse(true);
    }

    @Test
    void theseAreThePackages() {
        assertThat(PACKAGES)
                .containsExactlyInAnyOrder(
                        "org.nsbim.api",
                        "org.nsbim.api.kernel",
                        "org.nsbim.api.solver",
                        "org.nsbim.io",
                        "org.nsbim.io.mesh",
                        "org.nsbim.mesh",
                        "org.nsbim.solvers",
                        "org.nsbim.validation");
    }

    @Test
    void onlyClosedValuesAreRecordsOrSealed() {
        assertThat(TYPES)
                .filteredOn(type ->
                        type.isRecord() || (!type.isEnum() && type.reflect().isSealed()))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("Complex", "Vector3");
    }
}
