package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.mesh.Shapes;

class SecondSolveTest {
    private static boolean isLarge(int divisions, Settings.Rows rows) {
        Model model = Equation.LAPLACE.outside(Shapes.sphere(1, divisions, 1), Condition.value(1), 1e-3);
        Problem problem = model.problem().toBuilder()
                .settings(Settings.DEFAULT.withRows(rows))
                .build();
        return SecondSolve.isLarge(Model.of(problem, model.geometry(), Monitor.NONE));
    }

    @Test
    void onlyManyRowsAtNodesAreComparedWithRowsAtOtherPoints() {
        assertThat(isLarge(24, Settings.Rows.NODES)).isTrue();
        assertThat(isLarge(24, Settings.Rows.WEIGHTED)).isFalse();
        assertThat(isLarge(4, Settings.Rows.NODES)).isFalse();
    }
}
