package org.nsbim.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the direction of the dependencies, on the classes of every module. */
class ArchitectureTest {
    private static final String CLI = "org.nsbim.cli..";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nsbim");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy("org.nsbim.api..")
                .layer("kernels")
                .definedBy("org.nsbim.kernels..")
                .layer("mesh")
                .definedBy("org.nsbim.mesh..")
                .layer("assembly")
                .definedBy("org.nsbim.assembly..")
                .layer("solvers")
                .definedBy("org.nsbim.solvers..")
                .layer("io")
                .definedBy("org.nsbim.io..")
                .layer("validation")
                .definedBy("org.nsbim.validation..")
                .layer("cli")
                .definedBy(CLI)
                .whereLayer("kernels")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("mesh")
                .mayOnlyBeAccessedByLayers("assembly", "io", "validation", "cli")
                .whereLayer("assembly")
                .mayOnlyBeAccessedByLayers("solvers")
                .whereLayer("solvers")
                .mayOnlyBeAccessedByLayers("validation", "cli")
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("validation")
                .mayOnlyBeAccessedByLayers("cli")
                .check(CLASSES);
    }

    @Test
    void kernelsDoNotKnowEachOther() {
        slices().matching("org.nsbim.kernels.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsExitsOrBindsALogger() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("ch.qos.logback..", "picocli..")
                .check(CLASSES);
    }

    @Test
    void noClassHasAStaticVariable() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    /** The released API is one whole: a problem names its kernel, and a kernel is written in the API's values. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("org.nsbim.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideOutsideOfPackage("org.nsbim.api..")));
    }

    @Test
    void eachPackageOfTheAssemblerUsesOnlyThoseBeforeIt() {
        List<String> order = List.of(
                "support",
                "quadrature",
                "topology",
                "cells",
                "geometry",
                "space",
                "integral",
                "conditions",
                "constraints",
                "formulation",
                "dense",
                "hmatrix",
                "output",
                "start",
                "estimate");
        for (int i = 0; i < order.size(); i++) {
            String[] later = Stream.concat(
                            order.stream().skip(i + 1).map(name -> "org.nsbim.assembly." + name),
                            Stream.of("org.nsbim.assembly"))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.nsbim.assembly." + order.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }
}
