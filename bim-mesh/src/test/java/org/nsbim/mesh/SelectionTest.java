package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

class SelectionTest {
    private static final Vector3 SIZE = new Vector3(2, 2, 1);

    /** Returns the test that all of some levels are positive, which states them or not. */
    private static Predicate<SurfacePoint> above(boolean states, Function<SurfacePoint, double[]> levels) {
        return point -> {
            double[] all = levels.apply(point);
            Arrays.stream(all).filter(any -> states).forEach(point::breaksAt);
            return Arrays.stream(all).allMatch(level -> level > 0);
        };
    }

    private static Mesh select(Mesh mesh, boolean states, Function<SurfacePoint, double[]> levels) {
        return Meshes.select(mesh, "pad", above(states, levels));
    }

    /** Returns the area of the pad, in a mesh that must be valid. */
    private static double area(Mesh mesh) {
        MeshCheck check = MeshCheck.of(mesh);
        assertThat(check.problems()).isEmpty();
        assertThat(check.notableRepairs()).isEmpty();
        return check.surfaces().stream()
                .filter(surface -> surface.name().equals("pad"))
                .mapToDouble(MeshCheck.SurfaceSize::area)
                .sum();
    }

    private static double thinnest(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> Triangle.of(mesh, element, 1))
                .mapToDouble(triangle -> triangle.width() / triangle.length())
                .min()
                .orElseThrow();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, true, false", "2, true, true", "4, true, false", "2, false, true"})
    void aRoundPadStaysRoundUnderRefinement(int order, boolean states, boolean isFile) {
        SplittableRandom random = new SplittableRandom(order);
        for (int trial = 0; trial < 3; trial++) {
            Mesh box = Shapes.box(SIZE, 1 + trial, 1 + trial, 1, order);
            Vector3 centre = new Vector3(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5), 0.5);
            double radius = random.nextDouble(0.05, 0.45);
            Mesh cut = select(isFile ? Fixtures.asFile(box) : box, states, point ->
                    new double[] {radius - point.position().minus(centre).norm()});
            double exact = Math.PI * radius * radius;
            assertThat(area(cut)).isCloseTo(exact, withinPercentage(order == 1 ? 1.1 : 0.1));
            assertThat(thinnest(cut)).isGreaterThan(0.03);
            Mesh moved = Meshes.translate(Meshes.scale(cut, 2), Vector3.axis(0));
            assertThat(area(Meshes.withOrder(moved, 5))).isCloseTo(4 * exact, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPadWithCornersIsCutWithinOneElement(boolean states) {
        Mesh cut = select(Shapes.box(SIZE, 1, 1, 1, 1), states, point -> {
            Vector3 at = point.position();
            return new double[] {
                at.x() - 0.4,
                0.7 - at.x(),
                at.y() + 0.3,
                -0.1 - at.y(),
                point.normal().z() - 0.5
            };
        });
        assertThat(area(cut)).isCloseTo(0.06, withinPercentage(states ? 1e-10 : 0.05));
        assertThat(MeshCheck.of(cut).volume()).isCloseTo(4, withinPercentage(1e-10));
    }

    /** Round numbers make the borders meet the mesh's lines and nodes, and each other's cuts, in every special way. */
    @Test
    @Tag("slow")
    void rectanglesOnAGridHaveTheirAreas() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            double[] from = random.ints(2, -10, 5).mapToDouble(i -> i / 10.0).toArray();
            double[] sides = random.ints(2, 1, 7).mapToDouble(i -> i / 10.0).toArray();
            Mesh cut = select(Shapes.box(SIZE, 1 + trial % 5, 1 + trial % 4, 1, 1), true, point -> {
                double x = point.position().x() - from[0];
                double y = point.position().y() - from[1];
                return new double[] {
                    x, sides[0] - x, y, sides[1] - y, point.normal().z() - 0.5
                };
            });
            assertThat(area(cut)).isCloseTo(sides[0] * sides[1], withinPercentage(1e-7));
        }
    }

    /** By Archimedes, a cap of the unit sphere has 2π times its height as its area. */
    @ParameterizedTest
    @CsvSource({"2, true, false", "3, false, false", "3, true, true", "4, false, true", "2, false, true"})
    void aCapIsCutByPlaceOrByNormal(int order, boolean hasTrueShape, boolean byNormal) {
        SplittableRandom random = new SplittableRandom(order);
        Mesh ball = Shapes.sphere(1, 3, order);
        for (int trial = 0; trial < 3; trial++) {
            Vector3 axis = Fixtures.direction(random);
            double at = random.nextDouble(-0.9, 0.98);
            Mesh cut = select(hasTrueShape ? ball : Fixtures.asFile(ball), true, point ->
                    new double[] {(byNormal ? point.normal() : point.position()).dot(axis) - at});
            assertThat(area(cut)).isCloseTo(2 * Math.PI * (1 - at), withinPercentage(order == 2 && byNormal ? 1 : 0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMarginCutsNothing(boolean states) {
        Mesh box = Shapes.box(SIZE, 2, 2, 1, 2);
        Mesh face = select(box, states, point -> new double[] {point.position().z() - 0.498});
        assertThat(face.elementCount()).isEqualTo(box.elementCount());
        assertThat(area(face)).isCloseTo(4, withinPercentage(1e-10));
        Mesh half = select(box, states, point -> new double[] {point.position().x() + 1e-7});
        assertThat(half.elementCount()).isEqualTo(box.elementCount());
        assertThat(area(select(
                        box, states, point -> new double[] {point.position().z() - 0.49})))
                .isCloseTo(4.08, withinPercentage(1e-10));
    }

    /** The facets of a tube lie within its radii, and the second bound lies between the middles of their edges and their centres. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoundOnARadiusTakesWholeFacets(boolean states) {
        Mesh tube = Fixtures.lathe(16, 1, 0, 2, 0, 2, 1, 1, 1, 1, 0);
        for (double radius : new double[] {-1.002, 1.964}) {
            Mesh wall = select(tube, states, point -> new double[] {
                Math.signum(radius)
                                * Math.hypot(
                                        point.position().x(), point.position().y())
                        - radius,
                0.1 - Math.pow(point.normal().z(), 2)
            });
            assertThat(wall.elementCount()).isEqualTo(tube.elementCount());
        }
    }

    @Test
    void facetsAreTakenWholeByTheirNormals() {
        Mesh ball = Fixtures.asFile(Shapes.sphere(1, 2, 1));
        Mesh raised = Meshes.withOrder(ball, 2);
        Mesh calledSmooth = Mesh.of(
                2, raised.coordinates(), raised.elements(), raised.surfaceIndices(), List.of(Surface.smooth("ball")));
        for (Mesh mesh : List.of(ball, calledSmooth)) {
            Mesh cap = select(mesh, true, point -> new double[] {point.normal().z() - 0.4});
            assertThat(cap.elementCount()).isEqualTo(ball.elementCount());
        }
    }

    /** The facets of the chamfer meet the top at a small angle, which says nothing of how flat the top is. */
    @Test
    void aFlatFaceBesideSmallFacetsHasNoSag() {
        Mesh drum = Fixtures.lathe(6, 0, 0, 2, 0, 2, 0.99, 1.97, 1, 0, 1);
        Mesh cut = select(drum, true, point -> new double[] {
            0.06 - point.position().minus(new Vector3(0.9, 0.5, 1)).norm()
        });
        assertThat(area(cut)).isCloseTo(0.0036 * Math.PI, withinPercentage(1.1));
    }

    @Test
    void nodesMakeWayForABorderThatPassesClose() {
        Mesh cut = select(Shapes.box(SIZE, 4, 4, 2, 1), true, point ->
                new double[] {point.position().x() - 0.002, point.normal().z() - 0.5});
        assertThat(area(cut)).isCloseTo(1.996, withinPercentage(1e-10));
        assertThat(thinnest(cut)).isGreaterThan(0.05);
    }
}
