package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.Assembler;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.mesh.Shapes;

class AssemblerTest {
    private static final Bim BIM = Bim.create();
    private static final Problem CONDUCTOR = Problem.builder(
                    BIM.kernel("laplace"), Domain.EXTERIOR, Shapes.sphere(1, 3, 2))
            .boundary(Problem.DEFAULT, Condition.value(1))
            .build();

    /** Doubles the right-hand side. */
    private record Doubled(Discretisation system) implements Discretisation {
        @Override
        public int size() {
            return system.size();
        }

        @Override
        public boolean isComplex() {
            return system.isComplex();
        }

        @Override
        public int loads() {
            return system.loads();
        }

        @Override
        public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
            return new double[][] {
                Arrays.stream(system.assemble(matrix, monitor)[0])
                        .map(entry -> 2 * entry)
                        .toArray()
            };
        }

        @Override
        public Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings) {
            return system.solution(unknowns, statistics, warnings);
        }
    }

    private static final Assembler DOUBLING =
            (problem, monitor) -> new Doubled(BIM.assembler().discretise(problem, monitor));

    @Test
    void aBindingReplacesTheAssembler() {
        Bim wired = Guice.createInjector(Modules.override(new BimModule())
                        .with(binder -> binder.bind(Assembler.class).toInstance(DOUBLING)))
                .getInstance(Bim.class);
        for (String method : List.of("direct", "iterative")) {
            Solution solution = wired.solve(CONDUCTOR.toBuilder()
                    .settings(Settings.DEFAULT.withMethod(method))
                    .build());
            assertThat(solution.surfaces().get("sphere").integral("flux").scalar())
                    .isCloseTo(8 * Math.PI, within(1e-2));
        }
    }

    @Test
    void anotherAssemblersSystemCannotBeCompressed() {
        Problem compressed = CONDUCTOR.toBuilder()
                .settings(Settings.DEFAULT.withOperator(Settings.Operator.COMPRESSED))
                .build();
        assertThatThrownBy(() -> BIM.withAssembler(DOUBLING).solve(compressed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("assembler other than the shared one");
    }
}
