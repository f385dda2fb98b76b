package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

class MeshesTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void rotationFollowsTheRightHand() {
        Mesh ball = ball("a", 1, at(3, 0, 0), 2, 1);
        assertThat(MeshCheck.of(Meshes.rotate(ball, at(0, 0, 2), 90)).max().y()).isEqualTo(4);
        assertThatThrownBy(() -> Meshes.rotate(ball, Vector3.ZERO, 10)).hasMessageContaining("axis");
        assertThatThrownBy(() -> Meshes.scale(ball, 0)).hasMessageContaining("scale");
    }

    @Test
    void mergingKeepsNamesAndRaisesTheOrder() {
        Mesh both = Meshes.merge(List.of(Meshes.named(cube(1, 1), "box"), ball("ball", 1, at(3, 0, 0), 3, 2)));
        assertThat(both.order()).isEqualTo(2);
        assertThat(both.surfaces())
                .extracting(Surface::name)
                .startsWith("box.xmin")
                .endsWith("box.zmax", "ball");
        assertThat(MeshCheck.of(both).volume()).isCloseTo(1 + 4 * Math.PI / 3, within(3e-3));
        assertThatThrownBy(() -> Meshes.merge(List.of(cube(1, 1), cube(1, 1)))).hasMessageContaining("xmin");
    }

    @Test
    void raisingAndRefiningAFileKeepItsGeometry() {
        for (int order = 1; order <= 2; order++) {
            Mesh file = scrambled(Shapes.torus(1, 0.5, 2, order), random);
            double volume = MeshCheck.of(file).volume();
            for (Mesh mesh : List.of(Meshes.withOrder(file, 2), Meshes.refine(file, 1))) {
                MeshCheck check = MeshCheck.of(mesh);
                assertThat(check.problems()).isEmpty();
                assertThat(check.volume()).isCloseTo(volume, within(1e-12));
            }
        }
        Mesh lowered = Meshes.withOrder(Shapes.sphere(1, 2, 2), 1);
        assertThat(lowered.coordinates()).isEqualTo(Shapes.sphere(1, 2, 1).coordinates());
    }

    @Test
    void aFormulaSeesTheNormalOutOfTheSolid() {
        Mesh hollow = scrambled(Meshes.merge(List.of(cube(2, 1), ball("hole", 0.3, Vector3.ZERO, 2, 1))), random);
        Mesh top = Meshes.select(hollow, "top", (center, normal) -> normal.z() > 0.999 && center.z() > 0.4);
        Mesh cavity = Meshes.select(top, "cavity", (center, normal) -> center.dot(normal) < 0);
        assertThat(MeshCheck.of(cavity).surfaces())
                .extracting(surface -> surface.name() + " " + surface.elements())
                .containsExactly("part 40", "top 8", "cavity 80");
        assertThatThrownBy(() -> Meshes.select(top, "none", (center, normal) -> false))
                .hasMessageContaining("\"none\" matches no element");
        assertThatThrownBy(() -> Meshes.select(top, "top", (center, normal) -> normal.x() > 0.9))
                .hasMessageContaining("two surfaces are named");
    }

    @Test
    void patchesKeepTheirNumbers() {
        Mesh can = lathe(24, 0, 0, 1, 0, 1, 3, 0, 3);
        List<MeshCheck.Patch> patches = MeshCheck.of(can).patches();
        assertThat(patches).extracting(MeshCheck.Patch::elements).containsExactly(24, 48, 24);
        assertThat(patches.get(2).normal().minus(at(0, 0, 1)).norm()).isLessThan(1e-14);
        assertThat(patches.get(2).centroid().minus(at(0, 0, 3)).norm()).isLessThan(1e-14);
        Mesh half = Meshes.select(scrambled(can, random), "half", (center, normal) -> center.x() > 0);
        Mesh lid = Meshes.selectPatches(turned(half, random), "lid", List.of(3));
        assertThat(MeshCheck.of(lid).patches())
                .extracting(MeshCheck.Patch::elements)
                .containsExactly(24, 48, 24);
        assertThat(MeshCheck.of(lid).surfaces())
                .extracting(MeshCheck.SurfaceSize::elements)
                .containsExactly(36, 36, 24);
        assertThat(MeshCheck.of(Meshes.withCreaseAngle(can, 10)).patches()).hasSize(26);
        assertThatThrownBy(() -> Meshes.selectPatches(can, "lid", List.of(4))).hasMessageContaining("from 1 to 3");
    }

    @Test
    void aSelectionAcrossSurfacesKeepsTheirTrueShapes() {
        Mesh cylinder = Shapes.cylinder(1, 2, 2, 1);
        Mesh upper = Meshes.select(cylinder, "upper", (center, normal) -> center.z() > 0);
        assertThat(MeshCheck.of(upper).patches()).hasSize(3);
        assertThat(MeshCheck.of(Meshes.withOrder(Meshes.refine(upper, 1), 2)).volume())
                .isCloseTo(
                        MeshCheck.of(Meshes.withOrder(Meshes.refine(cylinder, 1), 2))
                                .volume(),
                        within(1e-12));
    }

    @Test
    void shapesThatMeetAreNotSaidToBeRepaired() {
        Mesh floor = Meshes.named(Shapes.rectangle(1, 1, 2, 2, 1), "floor");
        Mesh wall = Meshes.translate(
                Meshes.rotate(Shapes.rectangle(1, 1, 3, 3, 1), Vector3.axis(1), 90), new Vector3(0.5, 0, 0.5));
        Mesh corner = Meshes.merge(List.of(floor, wall));

        assertThat(MeshCheck.of(corner).notableRepairs()).isEmpty();
        assertThat(MeshCheck.of(corner.moved(corner.coordinates())).notableRepairs())
                .isNotEmpty();
    }
}
