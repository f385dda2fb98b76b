package org.nsbim.mesh.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Shapes;

class ChartsTest {
    private static Mesh asFile(Mesh shape) {
        return Mesh.of(
                shape.order(),
                shape.coordinates(),
                shape.elements(),
                new int[shape.elementCount()],
                List.of(Surface.faceted("part")));
    }

    /** Returns the prism of height 1 on a polygon that its first corner sees all of. */
    private static Mesh prism(List<Vector3> outline) {
        int count = outline.size();
        double[] coordinates = IntStream.range(0, 2 * count)
                .boxed()
                .flatMapToDouble(node -> DoubleStream.of(
                        outline.get(node / 2).x(), outline.get(node / 2).y(), node % 2))
                .toArray();
        IntStream walls = IntStream.range(0, count)
                .flatMap(i -> IntStream.of(0, 2, 3, 0, 3, 1).map(step -> (2 * i + step) % (2 * count)));
        IntStream caps =
                IntStream.range(1, count - 1).flatMap(i -> IntStream.of(0, 2 * i + 2, 2 * i, 1, 2 * i + 1, 2 * i + 3));
        return Mesh.of("prism", coordinates, IntStream.concat(walls, caps).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aBoxHasOneQuadrilateralAFaceHoweverItIsMeshed(int divisions) {
        List<Chart> charts =
                Covers.of(asFile(Shapes.box(new Vector3(1, 2, 3), divisions, 2 * divisions, divisions, 1)));
        assertThat(charts)
                .hasSize(6)
                .allSatisfy(chart -> assertThat(chart.vertices())
                        .hasSize(4)
                        .allMatch(vertex -> vertex.along().isSingular()));
        assertThat(Covers.volume(charts)).isCloseTo(6, within(1e-9));
        assertThat(Covers.area(charts)).isCloseTo(22, within(1e-9));
    }

    @Test
    void anEllIsCoveredByRectanglesThatMeetAtItsInnerCorner() {
        List<Chart> charts = Covers.of(prism(Stream.of(new double[][] {{1, 1}, {1, 3}, {0, 3}, {0, 0}, {4, 0}, {4, 1}})
                .map(at -> new Vector3(at[0], at[1], 0))
                .toList()));
        assertThat(charts).hasSize(6 + 2 * 3).allMatch(chart -> chart.vertices().size() == 4);
        assertThat(Covers.volume(charts)).isCloseTo(6, within(1e-9));
        assertThat(Covers.area(charts)).isCloseTo(2 * 6 + 14, within(1e-9));
    }

    @Test
    void aRoundFaceIsAFanFromItsMiddleAndNotFromItsRim() {
        int count = 40;
        List<Chart> charts = Covers.of(prism(IntStream.range(0, count)
                .mapToObj(i -> new Vector3(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count), 0))
                .toList()));
        assertThat(charts)
                .filteredOn(chart -> chart.vertices().size() == 3)
                .hasSize(2 * count)
                .allMatch(chart -> Math.hypot(
                                chart.map().at(0, 0).x(), chart.map().at(0, 0).y())
                        < 1e-12);
        assertThat(Covers.volume(charts)).isCloseTo(count / 2.0 * Math.sin(2 * Math.PI / count), within(1e-9));
    }

    @Test
    void aCylinderFollowsItsTrueWallAndRims() {
        List<Chart> charts = Covers.of(Shapes.cylinder(1, 2, 1, 1));
        assertThat(Covers.points(charts))
                .allMatch(point ->
                        Math.abs(Math.max(Math.hypot(point.x(), point.y()), Math.abs(point.z())) - 1) < 1e-12);
        assertThat(Covers.volume(charts)).isCloseTo(2 * Math.PI, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aMeshFromAFileKeepsTheShapeOfItsElements(int order) {
        Mesh file = asFile(Shapes.sphere(1, 2, order));
        assertThat(Covers.volume(Covers.of(file))).isCloseTo(MeshCheck.of(file).volume(), within(1e-7));
    }
}
