package org.nsbim.mesh.select;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.LevelCut;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/** The map onto the curve on one surface along which a level of a test is zero, so that refinement follows that curve. */
final class Border implements UnaryOperator<Vector3> {
    private static final int MOST_STEPS = 30;

    /** The part of an element over which the level's slope is measured. */
    private static final double STEP = 1e-4;

    private final Terrain terrain;
    private final int level;
    private final int[] elements;
    private @Nullable ElementTree tree;

    /** The surface is the elements with some origin. */
    Border(Terrain terrain, int level, int origin) {
        this.terrain = terrain;
        this.level = level;
        elements = IntStream.range(0, terrain.mesh.elementCount())
                .filter(element -> terrain.label(element).origin() == origin)
                .toArray();
    }

    private synchronized ElementTree tree() {
        if (tree == null) {
            int[] surfaceOf = new int[terrain.mesh.elementCount()];
            Arrays.fill(surfaceOf, Surfaces.DROPPED);
            IntStream.of(elements).forEach(element -> surfaceOf[element] = terrain.mesh.surfaceOf(element));
            tree = ElementTree.of(Surfaces.assign(terrain.mesh, terrain.mesh.surfaces(), surfaceOf));
        }
        return tree;
    }

    @Override
    public Vector3 apply(Vector3 given) {
        Vector3 point = given;
        for (int count = 0; count < MOST_STEPS; count++) {
            ElementTree.Hit hit = tree().nearest(point);
            int element = elements[hit.element()];
            Triangle triangle = terrain.triangle(element);
            Vector3 normal = triangle.normal(hit.xi(), hit.eta());
            UnaryOperator<Vector3> onto = terrain.surface(element)
                    .projection()
                    .orElse(near ->
                            near.minus(normal.times(near.minus(hit.point()).dot(normal))));
            point = onto.apply(point);
            Vector3 step = step(element, hit, onto, point);
            if (!(step.norm() > 1e-12 * triangle.length() + 1e-15 * point.norm())) {
                break;
            }
            point = onto.apply(point.plus(step.times(Math.min(1, triangle.length() / step.norm()))));
        }
        return point;
    }

    /** Returns the step along the surface to where the level would be zero if it were linear. */
    private Vector3 step(int element, ElementTree.Hit hit, UnaryOperator<Vector3> onto, Vector3 point) {
        Triangle triangle = terrain.triangle(element);
        Vector3 byXi = triangle.tangent(hit.xi(), hit.eta(), 1, 0);
        Vector3 byEta = triangle.tangent(hit.xi(), hit.eta(), 0, 1);
        Vector3 across = byXi.cross(byEta);
        Vector3 dual = across.times(1 / across.dot(across));
        ToDoubleFunction<Vector3> beside = step -> terrain.at(
                        element,
                        new Vector3(
                                hit.xi() + step.cross(byEta).dot(dual),
                                hit.eta() + byXi.cross(step).dot(dual),
                                0),
                        onto.apply(point.plus(step)))
                .level(level);
        double own = beside.applyAsDouble(Vector3.ZERO);
        // The slope over the level's value, which is along each tangent the inverse of the distance to the zero.
        Vector3 steepness = Vector3.ZERO;
        for (Vector3 tangent : Terrain.tangents(across.unit())) {
            Vector3 reach = tangent.times(triangle.length());
            double distance = terrain.isBlind()
                    ? LevelCut.nearestZero(s -> beside.applyAsDouble(reach.times(s)))
                    : 2
                            * STEP
                            * own
                            / (beside.applyAsDouble(reach.times(-STEP)) - beside.applyAsDouble(reach.times(STEP)));
            steepness = distance == 0 ? steepness : steepness.plus(tangent.times(1 / (distance * triangle.length())));
        }
        return steepness.norm() == 0 ? Vector3.ZERO : steepness.times(1 / steepness.dot(steepness));
    }
}
