package org.nsbim.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Moments;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;
import org.nsbim.mesh.topology.Sections;

/** What is in a mesh, what a solve would repair, and what stops a solve. All figures are those after repair. */
public final class MeshCheck {
    private final Repair repair;
    private final ClosedMesh closed;
    private final Filling solid;
    private final Bounds bounds;

    /** The extent of a named surface. */
    public static final class SurfaceSize {
        private final String name;
        private final int elements;
        private final double area;

        private SurfaceSize(String name, int elements, double area) {
            this.name = name;
            this.elements = elements;
            this.area = area;
        }

        /** Returns its name. */
        public String name() {
            return name;
        }

        /** Returns its number of elements. */
        public int elements() {
            return elements;
        }

        /** Returns its area. */
        public double area() {
            return area;
        }
    }

    /** Elements that no crease separates. */
    public static final class Patch {
        private final int number;
        private final int elements;
        private final double area;
        private final Vector3 centroid;
        private final Vector3 normal;

        private Patch(int number, int elements, double area, Vector3 centroid, Vector3 normal) {
            this.number = number;
            this.elements = elements;
            this.area = area;
            this.centroid = centroid;
            this.normal = normal;
        }

        /** Returns its number for {@link Meshes#selectPatches}, counted from 1 in order of first elements. */
        public int number() {
            return number;
        }

        /** Returns its number of elements. */
        public int elements() {
            return elements;
        }

        /** Returns its area. */
        public double area() {
            return area;
        }

        /** Returns the centroid of its area. */
        public Vector3 centroid() {
            return centroid;
        }

        /** Returns the mean of the unit normal out of the solid: of length 1 on a flat patch and 0 on a closed one. */
        public Vector3 normal() {
            return normal;
        }
    }

    /** A connected component. */
    public static final class Part {
        private final int elements;
        private final double area;
        private final double volume;
        private final int depth;

        private Part(int elements, double area, double volume, int depth) {
            this.elements = elements;
            this.area = area;
            this.volume = volume;
            this.depth = depth;
        }

        /** Returns its number of elements. */
        public int elements() {
            return elements;
        }

        /** Returns its area. */
        public double area() {
            return area;
        }

        /** Returns the volume that it alone encloses, or NaN if it has no inside. */
        public double volume() {
            return volume;
        }

        /** Returns the number of parts around it: odd for the wall of a cavity. */
        public int depth() {
            return depth;
        }
    }

    private MeshCheck(Inspection inspection) {
        repair = inspection.repair();
        closed = new ClosedMesh(inspection);
        solid = Filling.ofSolid(closed);
        bounds = Bounds.of(repair.mesh().coordinates(), repair.mesh().elements());
    }

    /** Checks a mesh. A defect is listed in {@link #problems()}, and never thrown. */
    public static MeshCheck of(Mesh mesh) {
        return new MeshCheck(Inspection.of(mesh));
    }

    /** Returns the number of nodes, mid-side ones included. */
    public int nodes() {
        return repair.mesh().nodeCount();
    }

    /** Returns the number of elements. */
    public int elements() {
        return repair.mesh().elementCount();
    }

    /** Returns whether two elements or more meet along every edge. */
    public boolean closed() {
        return repair.isSealed() && IntStream.range(0, repair.edges().sides()).noneMatch(repair.edges()::isOpen);
    }

    /** Returns the number of parts that no edge connects. */
    public int components() {
        return repair.bodyCount();
    }

    /** Returns the area, of the curved elements from order 2, without the faces between two volumes. */
    public double area() {
        Mesh skin = Volumes.skin(repair.mesh());
        return skin.elementCount() == elements()
                ? IntStream.range(0, components()).mapToDouble(repair::area).sum()
                : Moments.of(skin, new int[skin.elementCount()], 1).get(0).area();
    }

    /** Returns the enclosed volume less that of the cavities, or NaN unless every part has an inside or is a sheet. */
    public double volume() {
        Sections sections = closed.cells().sections();
        if (!repair.isSealed()
                || IntStream.range(0, sections.count())
                        .anyMatch(section -> !sections.surface(section).isSheet()
                                && !encloses(repair.bodyOf(sections.first(section))))) {
            return Double.NaN;
        }
        double[] own = ownVolumes();
        return IntStream.range(1, own.length)
                .filter(solid::holds)
                .mapToDouble(cell -> own[cell])
                .sum();
    }

    private boolean encloses(int part) {
        return repair.isSolid(part)
                || (!repair.isManifold(part)
                        && repair.isSealed()
                        && closed.cells().enclosed(part) > 0);
    }

    /** Returns the volume of each cell without the parts that lie in it. */
    private double[] ownVolumes() {
        double[] own = IntStream.range(0, closed.cells().count())
                .mapToDouble(closed.cells()::volume)
                .toArray();
        IntStream.range(0, components())
                .forEach(part ->
                        own[closed.cells().around(part)] -= closed.cells().enclosed(part));
        return own;
    }

    /** Returns each named volume's size without what lies in it, by the name that a region may take. It is empty if there are {@link #problems()}. */
    public Map<String, Double> regions() {
        Map<String, Double> regions = new TreeMap<>();
        double[] own = problems().isEmpty() ? ownVolumes() : new double[0];
        IntStream.range(0, own.length)
                .forEach(cell -> closed.nesting()
                        .volume(cell)
                        .filter(name -> !name.isEmpty())
                        .ifPresent(name -> regions.merge(name, own[cell], Double::sum)));
        return Collections.unmodifiableMap(regions);
    }

    /** Returns the surfaces that are sheets, and those that would have to be: they have one piece of space on both sides. */
    public List<String> sheets() {
        Mesh mesh = repair.mesh();
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> Surfaces.of(mesh, element).isSheet()
                        || closed.cells().behind(element) == closed.cells().ahead(element))
                .mapToObj(element -> Surfaces.of(mesh, element).name())
                .distinct()
                .toList();
    }

    /** Returns the length of the edges at which three faces or more meet, by the sorted names of their surfaces. */
    public Map<List<String>, Double> junctions() {
        Mesh mesh = repair.mesh();
        Edges edges = repair.edges();
        Map<List<String>, Double> lengths = new LinkedHashMap<>();
        IntStream.range(0, edges.sides())
                .filter(side -> edges.first(side) == side && edges.isJunction(side))
                .forEach(side -> lengths.merge(
                        IntStream.of(edges.all(side))
                                .mapToObj(other -> Surfaces.of(mesh, other / 3).name())
                                .distinct()
                                .sorted()
                                .toList(),
                        Triangle.of(mesh, side / 3, 1).edge(side % 3),
                        Double::sum));
        return Collections.unmodifiableMap(lengths);
    }

    /** Returns the connected components, in order of their first elements. */
    public List<Part> parts() {
        return IntStream.range(0, components())
                .mapToObj(body -> new Part(
                        repair.elements(body),
                        repair.area(body),
                        encloses(body) ? closed.cells().enclosed(body) : Double.NaN,
                        closed.nesting().depth(closed.cells().around(body))))
                .toList();
    }

    /** Returns the least coordinates of the nodes. */
    public Vector3 min() {
        return bounds.min();
    }

    /** Returns the greatest coordinates of the nodes. */
    public Vector3 max() {
        return bounds.max();
    }

    /** Measures the surfaces that have elements. */
    public List<SurfaceSize> surfaces() {
        Mesh mesh = Surfaces.byName(repair.mesh());
        List<Moments> moments =
                Moments.of(mesh, mesh.surfaceIndices(), mesh.surfaces().size());
        return IntStream.range(0, moments.size())
                .mapToObj(i -> new SurfaceSize(
                        mesh.surfaces().get(i).name(),
                        moments.get(i).elements(),
                        moments.get(i).area()))
                .toList();
    }

    /**
     * Finds and measures the smooth patches. Their numbers depend on the crease angle and the order of the elements,
     * but not on position, units, winding or earlier selections.
     */
    public List<Patch> patches() {
        int[] patchOf = patchOfElements();
        List<Moments> moments = Moments.of(repair.mesh(), patchOf, DisjointSets.count(patchOf));
        int[] firsts = new int[moments.size()];
        for (int element = patchOf.length - 1; element >= 0; element--) {
            firsts[patchOf[element]] = element;
        }
        return IntStream.range(0, firsts.length)
                .mapToObj(index -> {
                    Moments patch = moments.get(index);
                    return new Patch(
                            index + 1,
                            patch.elements(),
                            patch.area(),
                            patch.areaCentroid(),
                            patch.meanNormal().times(solid.sign(firsts[index])));
                })
                .toList();
    }

    /** Returns the mesh after repair. */
    public Mesh mesh() {
        return repair.mesh();
    }

    /** Returns the index in {@link #patches()} of each element of {@link #mesh()}. */
    public int[] patchOfElements() {
        return Picking.patchOf(repair);
    }

    /** Returns what a solve would repair. */
    public List<String> repairs() {
        return repair.findings().repairs();
    }

    /** Returns the repairs worth a warning: all but joining equal nodes, dropping unused ones and reversing a body. */
    public List<String> notableRepairs() {
        return repair.findings().notableRepairs();
    }

    /** Returns what stops a solve, each with a count and a place. */
    public List<String> problems() {
        return closed.problems();
    }
}
