package org.nsbim.io.cad;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoScriptTest {
    private static final String EXACT = "SetFactory(\"OpenCASCADE\");\nBox(1) = {0, 0, 0, 1, 1, 1};\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "// Mesh.MeshSizeMax = 1;\n/* Transfinite\n Field */",
                "Physical Surface(\"Mesh // Field\") = {1};",
                "Point(9) = {0, Hypot(1, 2), p[0]};",
                "Merge \"lid.STEP\";",
                "Surface{7} In Volume{1};"
            })
    void aScriptThatOnlyBuildsAShapeIsOursToMesh(String more) {
        assertThat(GeoScript.setsOwnMesh(EXACT + more)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mesh.ElementOrder = 2;",
                "MeshSize{1} = 0.1;",
                "Characteristic Length{1} = 0.1;",
                "Point(9) = {0, 0, 2, size};",
                "Transfinite Curve{1} = 5;",
                "Background Field = 1;",
                "Extrude{0, 0, 1}{Surface{6}; Layers{3};}",
                "Point{9} In Surface{1};",
                "SetFactory(\"Built-in\");",
                "Include \"sizes.geo\";",
                "Merge \"sizes.geo\";",
                "Merge name;"
            })
    void aScriptThatSetsItsMeshKeepsIt(String more) {
        assertThat(GeoScript.setsOwnMesh(EXACT + more)).isTrue();
    }

    @Test
    void theBuiltInKernelHasNoExactSurfacesToGive() {
        assertThat(GeoScript.setsOwnMesh("// SetFactory(\"OpenCASCADE\");\nPoint(1) = {0, 0, 0};"))
                .isTrue();
    }
}
