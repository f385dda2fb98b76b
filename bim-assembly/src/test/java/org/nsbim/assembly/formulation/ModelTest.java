package org.nsbim.assembly.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.Equation;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class ModelTest {
    private static double sensitivity(Mesh mesh, Condition condition) {
        Problem problem = Problem.builder(Equation.LAPLACE, Domain.EXTERIOR, Meshes.named(mesh, "body"))
                .boundary("body", condition)
                .build();
        return Model.of(problem, Survey.of(problem), Monitor.NONE).sensitivity();
    }

    @Test
    void aThinBodyMagnifiesErrorsOnlyWhereItsValueIsUnknown() {
        Mesh plate = Shapes.box(new Vector3(1, 1, 1e-3), 1, 1, 1, 1);
        assertThat(sensitivity(Shapes.sphere(3, 2, 3), Condition.flux(1))).isCloseTo(1, withinPercentage(1));
        assertThat(sensitivity(plate, Condition.flux(1))).isBetween(100.0, 1000.0);
        assertThat(sensitivity(plate, Condition.value(1))).isEqualTo(1);
    }
}
