package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.Surface;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;

/** A body is a solid as it was given, or what the problem makes of its parts. */
class GivenBodiesTest {
    private static final Parameters MASS =
            Parameters.of("mass", 2).with("center_of_mass", 0, 0, 0).with("inertia", 1, 0, 0, 0, 1, 0, 0, 0, 1);

    /** Returns the skin of unit cubes, drawn as layers from z = −2 up. Each layer has its rows along y, parted by slashes. */
    private static Mesh cubes(String name, String... layers) {
        Set<Vector3> solid = new LinkedHashSet<>();
        for (int z = 0; z < layers.length; z++) {
            String[] rows = layers[z].split("/", -1);
            for (int y = 0; y < rows.length; y++) {
                for (int x = 0; x < rows[y].length(); x++) {
                    if (rows[y].charAt(x) == '#') {
                        solid.add(new Vector3(x, y, z - 2));
                    }
                }
            }
        }
        DoubleStream.Builder corners = DoubleStream.builder();
        for (Vector3 cube : solid) {
            for (int face = 0; face < 6; face++) {
                Vector3 axis = Vector3.axis(face / 2);
                Vector3 u = Vector3.axis((face / 2 + 2 - face % 2) % 3);
                Vector3 v = Vector3.axis((face / 2 + 1 + face % 2) % 3);
                if (!solid.contains(cube.plus(axis.times(face % 2 * 2 - 1)))) {
                    Stream.of(Vector3.ZERO, u, u.plus(v), Vector3.ZERO, u.plus(v), v)
                            .map(cube.plus(axis.times(face % 2))::plus)
                            .forEach(point ->
                                    corners.add(point.x()).add(point.y()).add(point.z()));
                }
            }
        }
        double[] coordinates = corners.build().toArray();
        return Mesh.of(
                name, coordinates, IntStream.range(0, coordinates.length / 3).toArray());
    }

    /** Its hulls are at y from 0 to 1 and from 2 to 3, with the draught 1, and its deck is above z = 1. */
    private static Mesh catamaran(String name) {
        return cubes(name, "", "#/ /#", "#/ /#", "#/#/#");
    }

    private static Problem.Builder afloat(Mesh... parts) {
        return outside("waves", Meshes.merge(List.of(parts)))
                .parameters(Parameters.of("omega", 0).with("gravity", 1).with("density", 1))
                .analysis("radiation");
    }

    private static Table table(Solution solution, String name) {
        return Objects.requireNonNull(solution.tables().get(name));
    }

    private static List<String> bodies(Solution solution) {
        return table(solution, "displaced_volume").rows();
    }

    private static double entry(Solution solution, String name, int row, int column) {
        return table(solution, name).get(row, column).re(0);
    }

    /** Returns the added mass in a mode of two bodies that move together. */
    private static double together(Solution pair, int mode) {
        return IntStream.range(0, 4)
                .mapToDouble(i -> entry(pair, "added_mass", mode + i / 2 * 6, mode + i % 2 * 6))
                .sum();
    }

    @Test
    void aCatamaranIsOneBodyInEverySolve() {
        Solution boat = BIM.solve(afloat(catamaran("boat")).body("boat", MASS).build());
        assertThat(boat.centers()).containsOnlyKeys("boat");
        assertThat(boat.centers().get("boat").minus(new Vector3(0.5, 1.5, 0)).norm())
                .isLessThan(1e-9);
        assertThat(entry(boat, "displaced_volume", 0, 0)).isCloseTo(2, within(1e-9));
        assertThat(boat.warnings()).noneMatch(warning -> warning.contains("unknown"));
        Solution hulls = solve(afloat(cubes("hull", "", "#/ /#", "#/ /#")));
        assertThat(bodies(hulls)).containsExactly("hull.1", "hull.2");
        assertThat(entry(boat, "added_mass", 2, 2)).isCloseTo(together(hulls, 2), withinPercentage(0.01));
    }

    @Test
    void catamaransInOneSurfaceAndTheirImagesStayApart() {
        assertThat(bodies(solve(afloat(cubes("boat", "", "# #/ /# #", "# #/ /# #", "# #/# #/# #")))))
                .containsExactly("boat.1", "boat.2");
        assertThat(bodies(solve(afloat(catamaran("boat")).mirror(Mirror.ofBothParities(0, -1)))))
                .containsExactly("boat.1", "boat.2");
    }

    @Test
    void aPlaneThatCutsOnlyTheDeckCutsTheBody() {
        Mirror both = Mirror.ofBothParities(1, 1.5).withSide(Mirror.Side.ABOVE);
        assertThat(bodies(solve(afloat(catamaran("boat")).mirror(both)))).containsExactly("boat");
        Problem.Builder half = afloat(catamaran("boat"))
                .mirror(new Mirror(1, 1.5, true).withSide(Mirror.Side.ABOVE))
                .body("boat", MASS);
        assertThatThrownBy(() -> solve(half)).hasMessageContainingAll("is cut", "parity: both");
    }

    @Test
    void hullsThatWereGivenApartMoveAsOneIfTheyAreParts() {
        Mesh columns = cubes("column", "", "#/ /#/ /#", "#/ /#/ /#");
        assertThat(bodies(solve(afloat(columns).parts("semi", List.of("column")).body("semi", MASS))))
                .containsExactly("semi");
        Solution two = solve(afloat(columns).parts("outer", List.of("column.1", "column.3")));
        assertThat(bodies(two)).containsExactly("outer", "column");
        assertThat(entry(two, "displaced_volume", 0, 0)).isCloseTo(2, within(1e-9));
        assertThatThrownBy(() -> solve(afloat(columns).parts("semi", List.of("colum"))))
                .hasMessageContainingAll("colum", "Did you mean");
        assertThatThrownBy(() -> solve(afloat(columns).body("column", MASS)))
                .hasMessageContainingAll("3 bodies", "parts: [column]");
    }

    @Test
    void theInsideOfAHullIsDry() {
        String all = "###/###/###";
        String ring = "###/# #/###";
        Solution solid = solve(afloat(cubes("hull", all, all, all)));
        for (Mesh hollow : List.of(cubes("hull", all, ring, ring), cubes("hull", all, ring, all))) {
            Solution solution = solve(afloat(hollow));
            assertThat(bodies(solution)).containsExactly("hull");
            assertThat(entry(solution, "displaced_volume", 0, 0)).isCloseTo(18, within(1e-9));
            assertThat(entry(solution, "added_mass", 0, 0))
                    .isCloseTo(entry(solid, "added_mass", 0, 0), withinPercentage(1e-3));
        }
        Solution inLaplace = solve(outside("laplace", cubes("hull", all, ring, ring))
                .mirror(new Mirror(2, 0, true).withSide(Mirror.Side.BELOW))
                .analysis("added_mass"));
        assertThat(inLaplace.surfaces().get("hull").area()).isCloseTo(9 + 24, within(1e-9));
        Solution withWell = solve(afloat(cubes("hull", ring, ring, ring)));
        assertThat(entry(withWell, "displaced_volume", 0, 0)).isCloseTo(16, within(1e-9));
    }

    @Test
    void whatLiesInAHullIsDryOrRefused() {
        Mesh hull = cubes("hull", "###/###/###", "###/# #/###", "###/# #/###");
        Mesh engine = Cases.ball("engine", 0.2, 1, new Vector3(1.5, 1.5, -0.5));
        assertThatThrownBy(() -> solve(afloat(hull, engine))).hasMessageContainingAll("engine", "inside", "parts");
        Solution boat = solve(afloat(hull, engine).parts("boat", List.of("hull", "engine")));
        assertThat(boat.surfaces()).containsOnlyKeys("hull");
    }

    @Test
    void partsThatTouchAreWhatTheProblemSays() {
        Mesh fore = cubes("fore", "", "#", "#");
        Mesh aft = cubes("aft", "", " ##", " ##");
        assertThatThrownBy(() -> solve(afloat(fore, aft))).hasMessageContainingAll("fore", "aft", "touch", "parts");
        assertThatThrownBy(() -> solve(afloat(fore, aft, cubes("rudder", "", "   #"))))
                .hasMessageContaining("parts: [aft, fore, rudder]");
        Solution one = solve(afloat(fore, aft).parts("barge", List.of("fore", "aft")));
        Solution two = BIM.solve(afloat(fore, aft)
                .parts("bow", List.of("fore"))
                .parts("stern", List.of("aft"))
                .build());
        assertThat(bodies(two)).containsExactly("bow", "stern");
        assertThat(two.surfaces().get("fore").area()).isCloseTo(4, within(1e-9));
        assertThat(entry(two, "displaced_volume", 1, 0)).isCloseTo(2, within(1e-9));
        assertThat(entry(two, "stiffness", 8, 8)).isCloseTo(2, within(1e-9));
        assertThat(two.warnings()).noneMatch(warning -> warning.contains("unknown"));
        assertThat(together(two, 2)).isCloseTo(entry(one, "added_mass", 2, 2), withinPercentage(1e-3));
    }

    @Test
    void aTouchAboveTheWaterCountsToo() {
        Mesh hulls = cubes("hulls", "", "#/ /#", "#/ /#");
        Mesh deck = cubes("deck", "", "", "", "#/#/#");
        assertThatThrownBy(() -> solve(afloat(hulls, deck))).hasMessageContainingAll("hulls", "deck", "touch");
        assertThat(bodies(solve(afloat(hulls, deck).parts("boat", List.of("hulls", "deck")))))
                .containsExactly("boat");
    }

    @Test
    void otherAnalysesSayThatTheyFuse() {
        Problem.Builder pair = outside("laplace", Meshes.merge(List.of(cubes("a", "#"), cubes("b", " #"))))
                .analysis("capacitance");
        assertThat(solve(pair).warnings()).singleElement().asString().contains("\"a\" and \"b\" touch", "one body");
        assertThat(solve(pair.parts("ab", List.of("a", "b"))).warnings()).isEmpty();
        assertThatThrownBy(() -> solve(pair.parts("ab", List.of("a")))).hasMessageContaining("a part of none");
        assertThatThrownBy(() -> solve(pair.parts("b", List.of("b")))).hasMessageContaining("has no limit");
    }

    @Test
    void conditionsOnBodiesThatTouchAreThoseOnTheirSurfaces() {
        Problem.Builder pair = outside("laplace", Meshes.merge(List.of(cubes("a", "#"), cubes("b", " #"))))
                .boundary("a", Condition.value(1))
                .boundary("b", Condition.value(0));
        double fused = solve(pair).surfaces().get("a").integral("flux").scalar();
        pair.parts("a", List.of("a")).parts("b", List.of("b"));
        assertThat(solve(pair).surfaces().get("a").integral("flux").scalar()).isCloseTo(fused, withinPercentage(1e-3));
    }

    /** A core at potential 1 in a floating shell from radius 2 to 3 has the charge 4π / (1 − 1/2 + 1/3). */
    @Test
    void aHollowSolidIsOneBody() {
        Mesh walls = Meshes.merge(List.of(Cases.ball("a", 2, 2, Vector3.ZERO), Cases.ball("b", 3, 2, Vector3.ZERO)));
        Mesh shell = Mesh.of(
                2,
                walls.coordinates(),
                walls.elements(),
                new int[walls.elementCount()],
                List.of(Surface.smooth("shell")));
        Function<Mesh, Problem.Builder> around =
                mesh -> outside("laplace", Meshes.merge(List.of(Cases.ball("core", 1, 2, Vector3.ZERO), mesh)))
                        .boundary("core", Condition.value(1))
                        .boundary(ALL, Condition.named("floating", Parameters.NONE));
        for (Problem.Builder problem :
                List.of(around.apply(shell), around.apply(walls).parts("shell", List.of("a", "b")))) {
            assertThat(solve(problem).surfaces().get("core").integral("flux").scalar())
                    .isCloseTo(4.8 * Math.PI, withinPercentage(0.5));
        }
        assertThatThrownBy(() -> solve(around.apply(walls))).hasMessageContainingAll("one solid", "parts");
        assertThatThrownBy(() -> solve(around.apply(walls)
                        .parts("shell", List.of("a", "b"))
                        .boundary("a", Condition.named("floating", Parameters.NONE))))
                .hasMessageContainingAll("move as one", "one condition");
    }

    @Test
    void aNamedBodyIsNotOneWithItsImage() {
        Mesh ball = Cases.ball("ball", 1, 1, Cases.Z.times(2));
        Mesh named = Mesh.of(
                2,
                ball.coordinates(),
                ball.elements(),
                ball.surfaceIndices(),
                List.of(Surface.smooth("ball").inBody("pin")));
        Solution beside =
                solve(outside("laplace", named).mirror(new Mirror(2, 0, true)).analysis("added_mass"));
        assertThat(beside.centers().get("pin").z()).isCloseTo(2, within(1e-9));
        assertThat(solve(outside("laplace", named)
                                .mirror(Mirror.ofBothParities(2, 0))
                                .analysis("capacitance"))
                        .centers())
                .containsOnlyKeys("pin.1", "pin.2");
    }
}
