package org.nsbim.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;

/** Moves elements into a new surface. */
final class Selection {
    private Selection() {}

    static Mesh where(Mesh given, String name, BiPredicate<Vector3, Vector3> test) {
        Repair repair = Repair.of(given);
        Mesh mesh = repair.mesh();
        Filling solid = Filling.ofSolid(new ClosedMesh(Inspection.unchecked(repair)));
        return move(mesh, name, index -> {
            Triangle element = Triangle.of(mesh, index, 1);
            Vector3 normal = element.normal(1.0 / 3, 1.0 / 3);
            return !Volumes.isInner(Surfaces.of(mesh, index))
                    && test.test(element.centre(), normal.times(solid.sign(index)));
        });
    }

    /** Returns each element's smooth patch. Faces between two volumes come last, and divide no others. */
    static int[] patchOf(Repair repair) {
        Mesh mesh = repair.mesh();
        int[] patchOf = Creases.ofShape(mesh, repair.edges()).patches();
        Mesh skin = Volumes.skin(mesh);
        if (skin.elementCount() == mesh.elementCount()) {
            return patchOf;
        }
        int[] ofSkin = Creases.ofShape(skin, Edges.of(skin)).patches();
        int count = DisjointSets.count(ofSkin);
        Map<Integer, Integer> inner = new HashMap<>();
        for (int element = 0, next = 0; element < patchOf.length; element++) {
            patchOf[element] = Volumes.isInner(Surfaces.of(mesh, element))
                    ? inner.computeIfAbsent(patchOf[element], any -> count + inner.size())
                    : ofSkin[next++];
        }
        return patchOf;
    }

    static Mesh patches(Mesh given, String name, Collection<Integer> numbers) {
        Repair plain = Repair.of(given);
        Repair repair = plain.isClosed() ? plain : Inspection.joined(plain).orElse(plain);
        int[] patchOf = patchOf(repair);
        int count = DisjointSets.count(patchOf);
        BitSet chosen = new BitSet();
        for (int number : numbers) {
            if (number < 1 || number > count) {
                throw new InputException(
                        "no patch " + number + " for \"" + name + "\": the patches run from 1 to " + count + ".");
            }
            chosen.set(number - 1);
        }
        return move(repair.mesh(), name, element -> chosen.get(patchOf[element]));
    }

    private static Mesh move(Mesh mesh, String name, IntPredicate chosen) {
        Meshes.checkName(name);
        int[] surfaceOf = mesh.surfaceIndices();
        List<Surface> surfaces = new ArrayList<>(mesh.surfaces());
        BitSet sources = new BitSet();
        for (int element = 0; element < surfaceOf.length; element++) {
            if (chosen.test(element)) {
                sources.set(surfaceOf[element]);
                surfaceOf[element] += surfaces.size();
            }
        }
        if (sources.isEmpty()) {
            Bounds bounds = Bounds.of(mesh.coordinates(), mesh.elements());
            throw new InputException("the selection \"" + name + "\" matches no element. The mesh reaches from "
                    + bounds.min() + " to " + bounds.max() + ", and each element is tested at its centre.");
        }
        if (IntStream.of(surfaceOf)
                .anyMatch(surface -> surface < surfaces.size()
                        && surfaces.get(surface).name().equals(name))) {
            throw new InputException("two surfaces are named \"" + name + "\". Give one another name.");
        }
        Surface union = union(name, sources.stream().mapToObj(surfaces::get).toList());
        for (Surface source : mesh.surfaces()) {
            surfaces.add((source.isSheet() ? union.asSheet() : union).withVolumes(source.volumes()));
        }
        return Surfaces.assign(mesh, surfaces, surfaceOf);
    }

    /** Returns a surface for parts of several others. The borders between those are creases where they are sharp. */
    private static Surface union(String name, List<Surface> sources) {
        if (sources.size() == 1) {
            return sources.get(0).withName(name);
        }
        double creaseAngle =
                sources.stream().mapToDouble(Surface::creaseAngle).min().orElseThrow();
        Surface union = sources.stream().allMatch(Surface::isSmooth) ? Surface.smooth(name) : Surface.faceted(name);
        TrueShape shapes = sources.stream().map(TrueShape::of).reduce(TrueShape.NONE, TrueShape::and);
        union = union.withFacetAngle(
                sources.stream().mapToDouble(Surface::facetAngle).max().orElseThrow());
        return shapes.attachTo(union.withCreaseAngle(creaseAngle < 180 ? creaseAngle : Surface.DEFAULT_CREASE_ANGLE));
    }
}
