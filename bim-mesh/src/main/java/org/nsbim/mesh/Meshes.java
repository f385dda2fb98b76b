package org.nsbim.mesh;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.smooth.Curving;
import org.nsbim.mesh.smooth.SmoothPart;

/**
 * Operations that return a new mesh. All take a mesh as it was read. Those that need its connections ({@link #curved},
 * {@link #refine} and the selections) repair it first, so ask {@link MeshCheck} beforehand what is repaired.
 */
public final class Meshes {
    /** The most elements that a shape or a refinement may have. */
    public static final int MAX_ELEMENTS = 4_000_000;

    private Meshes() {}

    /** Returns the mesh scaled about the origin. */
    public static Mesh scale(Mesh mesh, double factor) {
        return scale(mesh, new Vector3(factor, factor, factor));
    }

    /** Returns the mesh scaled about the origin by a factor along each axis. A negative factor mirrors it. */
    public static Mesh scale(Mesh mesh, Vector3 factors) {
        for (int axis = 0; axis < 3; axis++) {
            if (factors.get(axis) == 0 || !Double.isFinite(factors.get(axis))) {
                throw new InputException("scale must be a number other than 0, not " + Value.of(factors.get(axis)));
            }
        }
        return map(
                mesh,
                p -> new Vector3(p.x() * factors.x(), p.y() * factors.y(), p.z() * factors.z()),
                p -> new Vector3(p.x() / factors.x(), p.y() / factors.y(), p.z() / factors.z()));
    }

    /** Returns the mesh turned about an axis through the origin, by the right-hand rule. */
    public static Mesh rotate(Mesh mesh, Vector3 axis, double degrees) {
        Vector3 unit = axis.unit();
        if (!(unit.norm() > 0.5 && Double.isFinite(unit.norm() * degrees))) {
            throw new InputException("rotate needs an axis other than zero and a finite angle, not " + axis + " and "
                    + Value.of(degrees));
        }
        // Quarter turns are exact, so that faces along the axes stay so.
        double angle = Math.toRadians(degrees % 360);
        double cosine = degrees % 90 == 0 ? Math.rint(Math.cos(angle)) : StrictMath.cos(angle);
        double sine = degrees % 90 == 0 ? Math.rint(Math.sin(angle)) : StrictMath.sin(angle);
        return map(mesh, p -> turn(p, unit, cosine, sine), p -> turn(p, unit, cosine, -sine));
    }

    private static Vector3 turn(Vector3 point, Vector3 axis, double cosine, double sine) {
        Vector3 along = axis.times(axis.dot(point));
        return along.plus(point.minus(along).times(cosine))
                .plus(axis.cross(point).times(sine));
    }

    /** Returns the mesh moved by an offset. */
    public static Mesh translate(Mesh mesh, Vector3 offset) {
        if (!Double.isFinite(offset.x() + offset.y() + offset.z())) {
            throw new InputException("translate needs three finite numbers, not " + offset);
        }
        return map(mesh, p -> p.plus(offset), p -> p.minus(offset));
    }

    private static Mesh map(Mesh mesh, UnaryOperator<Vector3> forward, UnaryOperator<Vector3> back) {
        double[] coordinates = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vector3 point = forward.apply(mesh.node(node));
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * node + axis] = point.get(axis);
            }
        }
        UnaryOperator<UnaryOperator<Vector3>> carried = onto -> p -> forward.apply(onto.apply(back.apply(p)));
        List<Surface> surfaces = mesh.surfaces().stream()
                .map(surface -> TrueShape.of(surface)
                        .map(carried)
                        .attachTo(surface.smoothPart()
                                .map(carried)
                                .map(surface::withSmoothPart)
                                .orElse(surface)))
                .toList();
        return Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), surfaces);
    }

    /** Returns the mesh with its one surface renamed, or with several prefixed as in {@code name.xmin}. So are its volumes and bodies. */
    public static Mesh named(Mesh mesh, String name) {
        checkName(name);
        boolean single = mesh.surfaces().stream().map(Surface::name).distinct().count() == 1;
        boolean isOneVolume = mesh.surfaces().stream()
                        .filter(surface -> !Volumes.isWithin(surface))
                        .flatMap(surface -> surface.volumes().stream())
                        .distinct()
                        .count()
                == 1;
        boolean isOneBody =
                mesh.surfaces().stream().map(Surface::body).distinct().count() == 1;
        return withSurfaces(
                mesh,
                surface -> surface.body()
                        .map(body -> surface.inBody(isOneBody ? name : name + "." + body))
                        .orElse(surface)
                        .leftOf(Optional.empty())
                        .withName(single ? name : name + "." + surface.name())
                        .withVolumes(
                                Volumes.isWithin(surface)
                                        ? surface.volumes()
                                        : surface.volumes().stream()
                                                .map(volume -> isOneVolume || volume.isEmpty()
                                                        ? name
                                                        : Volumes.inAll(Volumes.groups(volume).stream()
                                                                .map(group -> name + "." + group)
                                                                .toList()))
                                                .toList()));
    }

    /**
     * Returns the mesh with some surfaces as {@linkplain Surface#asSheet() sheets}. A name is that of a surface, or the
     * prefix of several, as {@link #named} gives it.
     *
     * @throws InputException if no surface has one of the names
     */
    public static Mesh withSheets(Mesh mesh, Collection<String> names) {
        if (names.isEmpty()) {
            return mesh;
        }
        List<String> known = mesh.surfaces().stream()
                .map(Surface::name)
                .flatMap(Surfaces::prefixes)
                .distinct()
                .toList();
        names.forEach(name -> InputException.find("surface", name, known, each -> each));
        return Surfaces.assign(
                mesh,
                mesh.surfaces().stream()
                        .map(surface -> Surfaces.prefixes(surface.name()).anyMatch(names::contains)
                                ? surface.asSheet()
                                        .withVolumes(Volumes.isWithin(surface) ? List.of() : surface.volumes())
                                : surface)
                        .toList(),
                mesh.surfaceIndices());
    }

    static void checkName(String name) {
        if (name.isBlank()) {
            throw new InputException("the name of a surface must not be blank");
        }
    }

    /** Returns the mesh with the edges within every surface sharp above that many degrees. */
    public static Mesh withCreaseAngle(Mesh mesh, double degrees) {
        return withSurfaces(mesh, surface -> surface.withCreaseAngle(degrees).withFacetAngle(0));
    }

    private static Mesh withSurfaces(Mesh mesh, UnaryOperator<Surface> change) {
        List<Surface> surfaces = mesh.surfaces().stream().map(change).toList();
        return Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), mesh.surfaceIndices(), surfaces);
    }

    /**
     * Returns one mesh with the elements of all, at the highest of their orders.
     *
     * @throws InputException if there are none, or two surfaces have one name
     */
    public static Mesh merge(List<Mesh> meshes) {
        int order = meshes.stream()
                .mapToInt(Mesh::order)
                .max()
                .orElseThrow(() -> new InputException("the list of meshes is empty"));
        List<Mesh> parts = meshes.stream().map(mesh -> withOrder(mesh, order)).toList();
        Set<String> names = new HashSet<>();
        parts.stream()
                .flatMap(part -> part.surfaces().stream().map(Surface::name).distinct())
                .filter(name -> !names.add(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("two surfaces are named \"" + name + "\". Give one another name.");
                });
        return Surfaces.together(parts);
    }

    /**
     * Returns the mesh at an order from 1 to {@link Mesh#MAX_ORDER}. Raising the order keeps the geometry, except that a shape's new nodes go onto
     * its true surface. Lowering it interpolates the geometry through fewer nodes.
     */
    public static Mesh withOrder(Mesh mesh, int order) {
        Refinement.checkOrder(order);
        if (order == mesh.order()) {
            return mesh;
        }
        return Refinement.withOrder(mesh, order);
    }

    /**
     * Returns the smooth quadratic surface through the corners of a faceted mesh, at order 2 or the mesh's own if that is higher. Creases stay sharp and bend with the
     * faces beside them, and flat faces stay flat. An edge stays straighter where bending it would fold a sliver over.
     * Surfaces that are curved already keep their shape.
     */
    public static Mesh curved(Mesh mesh) {
        return Curving.curve(Repair.of(mesh).mesh(), surface -> true);
    }

    /**
     * Returns the mesh with each element split in four, that many times. New nodes go onto the true surface of a shape,
     * and otherwise onto the flat or curved elements. The errors of a solve still count the smooth part that those stood for.
     *
     * @throws InputException if the count is negative, or the result would exceed {@link #MAX_ELEMENTS}
     */
    public static Mesh refine(Mesh mesh, int times) {
        if (times < 0) {
            throw new InputException("refine must be 0 or more, not " + times);
        }
        if (times == 0 || mesh.elementCount() == 0) {
            return mesh;
        }
        Refinement.checkSize("the refined mesh", mesh.elementCount() * Math.pow(4, times), "refine");
        Refinement.checkNodes(mesh.elementCount() * Math.pow(4, times), mesh.order());
        Mesh refined = SmoothPart.rememberedIn(Repair.of(mesh).mesh());
        for (int i = 0; i < times; i++) {
            refined = Elevation.quarter(refined, refined.order(), true);
        }
        return refined;
    }

    /**
     * Moves what passes a test into a new surface, but for the faces between two volumes. Elements are cut along the test's
     * border, unless it keeps within a thousandth of the mesh's size of an edge of the part. Surfaces that are left empty are dropped.
     * The test is tried at points about a two-hundredth of the mesh's size apart, so a smaller spot needs the other form.
     *
     * @param test takes a point and the unit normal there. Whatever the winding, the normal points out of
     *     the solid, and so into a cavity: it is n of an interior problem, and −n of an exterior one.
     * @throws InputException if nothing passes, or the name is taken
     */
    public static Mesh select(Mesh mesh, String name, BiPredicate<Vector3, Vector3> test) {
        return select(mesh, name, point -> test.test(point.position(), point.normal()));
    }

    /**
     * Does the same for a test that may state, by {@link SurfacePoint#breaksAt}, smooth functions at whose zeros alone its outcome
     * changes. Its corners are then exact, and its spots are found at any size.
     */
    public static Mesh select(Mesh mesh, String name, Predicate<SurfacePoint> test) {
        return Selection.where(mesh, name, test);
    }

    /**
     * Moves whole elements, which a test chooses by their numbers, into a new surface.
     *
     * @throws InputException if it chooses none, or the name is taken
     */
    public static Mesh selectElements(Mesh mesh, String name, IntPredicate isChosen) {
        return Selection.move(mesh, name, isChosen);
    }

    /**
     * Moves smooth patches, numbered as in {@link MeshCheck#patches()}, into a new surface.
     *
     * @throws InputException if there is no such patch, or the name is taken
     */
    public static Mesh selectPatches(Mesh mesh, String name, Collection<Integer> numbers) {
        return Picking.patches(mesh, name, Set.copyOf(numbers));
    }

    /**
     * Moves {@linkplain Surface#face() CAD faces} into a new surface. Each part has its own numbers, so select before you
     * {@link #merge}.
     *
     * @throws InputException if there is no such face, or the name is taken
     */
    public static Mesh selectFaces(Mesh mesh, String name, Collection<Integer> numbers) {
        return Picking.faces(mesh, name, Set.copyOf(numbers));
    }

    /**
     * Moves the CAD face, or else the smooth patch, that is nearest to each of some points into a new surface. Faces of
     * one patch that are equally near are all moved.
     *
     * @throws InputException if a point is equally near two patches or is far from the mesh, or the name is taken
     */
    public static Mesh selectNear(Mesh mesh, String name, Collection<Vector3> points) {
        return Picking.near(mesh, name, points);
    }
}
