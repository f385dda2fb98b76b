package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Field;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.mesh.MeshData;

class ByNodeTest {
    /** A cube in which each triangle has nodes of its own, in the reverse of the usual order, and one node is unused. */
    private static Mesh soup() {
        Mesh cube = box(1, 1, 1, 2, 1);
        int[] corners = cube.elements();
        double[] coordinates = new double[3 * corners.length + 3];
        Arrays.setAll(
                coordinates,
                i -> i < 3 ? 9 : cube.node(corners[corners.length - i / 3]).get(i % 3));
        return Mesh.of(
                "cube", coordinates, IntStream.rangeClosed(1, corners.length).toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void dataAndResultsKeepTheCallersNodesThroughWeldingAndRefinement(boolean refines) {
        Mesh soup = soup();
        Field given = Field.of(
                Quantity.scalar("given"),
                soup.nodeCount(),
                node -> Value.of(soup.node(node).z()));
        Solution solution = BIM.solve(inside("laplace", soup)
                .boundary(ALL, Condition.value(MeshData.atNodes(soup, given)))
                .settings(refines ? Settings.DEFAULT.withAccuracy(1e-2).withTolerance(1e-6) : Settings.DEFAULT)
                .build());
        Samples nodes = solution.atNodes(soup);
        assertThat(nodes.inDomain(0)).isFalse();
        Samples errors = solution.errors().orElseThrow().atNodes(soup);
        for (int node = 1; node < soup.nodeCount(); node++) {
            assertThat(nodes.field("potential").toArray()[node])
                    .isCloseTo(soup.node(node).z(), within(1e-9));
            assertThat(nodes.field("flux").re(node, 0))
                    .isCloseTo(nodes.field("normal").re(node, 2), within(1e-4));
            assertThat(errors.field("flux").re(node, 0)).isBetween(0.0, 1e-3);
        }
    }

    @Test
    void aFluxByElementKeepsItsJumpsAndComesBack() {
        Mesh ball = sphere(2);
        Field given = Field.of(
                Quantity.scalar("given"),
                IntStream.range(0, ball.elementCount()).mapToDouble(i -> i % 5).toArray());
        Samples means = solve(outside("laplace", ball).boundary(ALL, Condition.flux(MeshData.onElements(ball, given))))
                .onElements(ball);
        assertThat(error(means.field("flux"), given::get)).isLessThan(1e-9);
        assertThat(error(means.field("curvature"), i -> Value.of(1))).isLessThan(2e-2);
    }

    @Test
    void theMatricesSayWhichNodeEachRowIsOf() {
        Mesh soup = soup();
        InfluenceMatrices matrices =
                BIM.influenceMatrices(inside("laplace", soup).build());
        int[] given = matrices.givenNodes();
        double[] h = matrices.rowOfH(5).toArray();
        double[] g = matrices.rowOfG(5).toArray();
        assertThat(IntStream.range(0, given.length)
                        .mapToDouble(j -> h[j] * soup.node(given[j]).z()
                                - g[j] * matrices.normal(j).z())
                        .sum())
                .isCloseTo(0, within(1e-6));
        assertThat(Arrays.stream(g).sum()).isPositive();
    }

    @Test
    void aFunctionThatFailsIsNamedByItsSurface() {
        IllegalStateException own = new IllegalStateException("no table");
        Problem.Builder cube = inside("elastic", box(1, 1, 1, 1, 1)).boundary(ALL, Condition.value(0, 0, 0));
        assertThatThrownBy(() -> solve(cube.boundary("zmax", Condition.flux((x, n) -> {
                    throw own;
                }))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"zmax\"", "no table")
                .hasRootCause(own);
        assertThatThrownBy(() -> solve(cube.boundary("zmax", Condition.named("pressure", (x, n) -> null))))
                .hasMessageContainingAll("\"zmax\"", "returned null");
    }

    @Test
    void aMirrorLeavesTheNodesInItsPlaneTheirValues() {
        Mesh ball = sphere(2);
        Samples nodes = solve(outside("laplace", ball)
                        .boundary(ALL, Condition.value(1))
                        .mirror(new Mirror(2, 0, true).withSide(Mirror.Side.BELOW)))
                .atNodes(ball);
        boolean[] flags = nodes.inDomain();
        for (int node = 0; node < flags.length; node++) {
            assertThat(flags[node])
                    .as("%s", ball.node(node))
                    .isEqualTo(ball.node(node).z() < 1e-12);
        }
    }
}
