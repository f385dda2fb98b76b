package org.nsbim.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfacePoint;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.select.TestCut;
import org.nsbim.mesh.smooth.SmoothPart;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;

/** Moves elements into a new surface. */
final class Selection {
    private Selection() {}

    static Mesh where(Mesh given, String name, Predicate<SurfacePoint> test) {
        Repair repair = Repair.of(given);
        Mesh mesh = repair.mesh();
        Filling solid = Filling.ofSolid(new ClosedMesh(Inspection.unchecked(repair)));
        IntUnaryOperator facing = element -> Volumes.isInner(Surfaces.of(mesh, element)) ? 0 : solid.sign(element);
        TestCut cut = TestCut.of(mesh, facing, test);
        if (cut.mesh().elementCount() == mesh.elementCount()) {
            return move(mesh, name, cut::takes);
        }
        // New nodes on the old elements would hide the smooth part that those stand for.
        return move(SmoothPart.rememberedIn(cut.mesh(), mesh), name, cut::takes);
    }

    static Mesh move(Mesh mesh, String name, IntPredicate chosen) {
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
                    + bounds.min() + " to " + bounds.max() + ".");
        }
        if (IntStream.of(surfaceOf)
                .anyMatch(surface -> surface < surfaces.size()
                        && surfaces.get(surface).name().equals(name))) {
            throw new InputException("two surfaces are named \"" + name + "\". Give one another name.");
        }
        mesh.surfaces().forEach(source -> surfaces.add(source.withName(name)));
        return Surfaces.assign(mesh, surfaces, surfaceOf);
    }
}
