package org.nsbim.assembly.geometry;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.assembly.topology.Bodies;
import org.nsbim.assembly.topology.Hollows;
import org.nsbim.assembly.topology.Images;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.RegionKeys;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.assembly.topology.Touch;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.ElementTree;
import org.nsbim.mesh.topology.Filling;
import org.nsbim.mesh.topology.Pruning;
import org.nsbim.mesh.topology.SplitMesh;

/** Finds the topology and the geometry of a problem's mesh, domain, interfaces and mirrors. */
public final class Survey {
    private Survey() {}

    /** Returns what is equal for two problems if they have the same geometry. */
    public static List<Object> keyOf(Problem problem) {
        return List.of(problem.mesh(), keyButForMesh(problem));
    }

    /** Returns what is equal for two problems if only the places of their nodes differ. */
    public static List<Object> keyOfTopology(Problem problem) {
        Mesh mesh = problem.mesh();
        return List.of(
                IntBuffer.wrap(mesh.elements()),
                IntBuffer.wrap(mesh.surfaceIndices()),
                mesh.surfaces().stream()
                        .map(surface -> List.of(
                                surface.name(),
                                surface.isSmooth(),
                                surface.creaseAngle(),
                                surface.facetAngle(),
                                surface.isSheet(),
                                surface.volumes(),
                                surface.body(),
                                surface.solid()))
                        .toList(),
                keyButForMesh(problem));
    }

    private static List<Object> keyButForMesh(Problem problem) {
        return List.of(
                problem.domain(),
                Set.copyOf(problem.regions().keySet()),
                Set.copyOf(problem.wallNames()),
                mirrorsOf(problem),
                planeOf(problem),
                problem.bodyParts(),
                problem.analysis(),
                keepsHollowsDry(problem));
    }

    /** A body that moves the medium outside it would also carry that in its hollow along. */
    private static boolean keepsHollowsDry(Problem problem) {
        return problem.domain() == Domain.EXTERIOR
                && (problem.kernelAnalysis()
                                .filter(own -> !own.prescribesValue())
                                .isPresent()
                        || problem.medium()
                                .halfSpace()
                                .filter(own -> !own.fillsHollows())
                                .isPresent());
    }

    /** The whole model's matrix needs loads of both parities, unless each load of the analysis has the plane's. */
    private static List<Mirror> mirrorsOf(Problem problem) {
        Optional<Analysis> analysis = problem.kernelAnalysis();
        return problem.mirrors().stream()
                .map(mirror -> {
                    Mirror both = Mirror.ofBothParities(mirror.axis(), mirror.at());
                    return mirror.countsWhole()
                                    && analysis.filter(own -> own.background().isPresent()
                                                    || !Symmetry.modesAcross(mirror, own)
                                                            .isEmpty())
                                            .isPresent()
                            ? mirror.side().map(both::withSide).orElse(both)
                            : mirror;
                })
                .toList();
    }

    private static Optional<Mirror> planeOf(Problem problem) {
        Optional<Mirror> plane = problem.medium().halfSpace().map(HalfSpace::plane);
        if (plane.filter(own -> own.side().isEmpty() || own.hasBothParities()).isPresent()) {
            throw new InputException(
                            "HalfSpace.plane() of " + problem.kernel().name() + " must have a side and one parity")
                    .about("kernel");
        }
        if (plane.filter(own -> problem.mirrors().stream().anyMatch(mirror -> mirror.axis() == own.axis()))
                .isPresent()) {
            throw new InputException("the kernel bounds the domain by the plane " + plane.get()
                            + ", and a mirror parallel to that would make endless images. Remove the mirror.")
                    .about("mirrors");
        }
        problem.regions().forEach((name, medium) -> {
            if (!medium.halfSpace().map(HalfSpace::plane).equals(plane)) {
                throw new InputException("the region \"" + name
                                + "\" is bounded by another plane than the rest of the domain. Give all the same one.")
                        .about("regions", name);
            }
        });
        return plane;
    }

    /** Returns a problem on a mesh that is derived from its solution's, which has been cut and unfolded already. */
    public static Problem.Builder onDerived(Problem problem, Mesh mesh) {
        Problem.Builder builder = problem.toBuilder().mesh(mesh).withoutMirrors();
        mirrorsOf(problem).stream().filter(mirror -> !mirror.hasBothParities()).forEach(builder::mirror);
        return builder;
    }

    /** Checks and repairs the mesh, and winds it so that normals point out of the domain. */
    public static MeshGeometry of(Problem problem) {
        return of(problem, false);
    }

    /** Does the same, with fewer checks for a mesh that is derived from a valid one. */
    public static MeshGeometry of(Problem problem, boolean isDerived) {
        return of(problem, isDerived, Optional.empty());
    }

    /** Does the same for a mesh whose nodes have moved. It keeps its creases, unless it is now cut or joined differently. */
    public static MeshGeometry moved(Problem problem, MeshGeometry before) {
        return of(problem, false, Optional.of(before));
    }

    private static MeshGeometry of(Problem problem, boolean isDerived, Optional<MeshGeometry> before) {
        Images images = new Images(problem, mirrorsOf(problem), planeOf(problem), isDerived);
        ClosedMesh closed = close(images.whole(), problem, images, isDerived);
        List<String> notes = isDerived ? List.of() : touches(problem, images, closed);
        List<String> repairs = new ArrayList<>(images.repairs());
        Filled filled = pruned(Filled.of(problem, closed, images), repairs);
        if (keepsHollowsDry(problem)) {
            filled = drained(filled, repairs);
        }
        closed = filled.closed;
        repairs.addAll(closed.notableRepairs());
        Partition partition = filled.partition();
        Bodies bodies = filled.bodies(partition);
        Mesh welded = wound(closed.mesh(), element -> partition.beside(element).isReversed());
        ElementTree tree = closed.treeOf(welded);
        SplitMesh split = before.filter(
                        earlier -> Arrays.equals(earlier.welded().elements(), welded.elements())
                                && Arrays.equals(earlier.welded().surfaceIndices(), welded.surfaceIndices()))
                .map(earlier -> earlier.split())
                .orElseGet(() -> SplitMesh.of(welded, element -> images.isBeyondHalfSpace(welded, element)));
        Symmetry symmetry = new Symmetry(images, split.cut(welded), tree);
        return new MeshGeometry(
                new Topology(welded, split, closed.cells().sections(), bodies, partition, symmetry),
                welded,
                split,
                closed,
                tree,
                Stream.concat(repairs.stream().map(repair -> "The mesh was repaired: " + repair), notes.stream())
                        .toList());
    }

    /** A closed mesh, and which of its cells hold a problem's domain. */
    private record Filled(Problem problem, Images images, ClosedMesh closed, Filling filling) {
        static Filled of(Problem problem, ClosedMesh closed, Images images) {
            return new Filled(problem, images, closed, RegionKeys.fill(problem, closed, images));
        }

        /** Returns the same for some of its elements, and keeps the repairs so far. */
        Filled on(Mesh fewer, List<String> repairs) {
            repairs.addAll(closed.notableRepairs());
            return of(problem, close(fewer, problem, images, true), images);
        }

        Optional<Mesh> pruning() {
            return Pruning.of(closed, filling, problem.wallNames());
        }

        Partition partition() {
            return new Partition(closed, filling, images);
        }

        Bodies bodies(Partition partition) {
            return Bodies.of(closed, images, partition, problem.bodyParts().keySet());
        }
    }

    private static Filled pruned(Filled given, List<String> repairs) {
        Optional<Filled> pruned = given.pruning().map(mesh -> given.on(mesh, repairs));
        if (pruned.flatMap(Filled::pruning).isPresent()) {
            throw new InputException(
                            "it is not clear which of the mesh's volumes hold the domain. Name each that does under regions.")
                    .about("mesh");
        }
        return pruned.orElse(given);
    }

    private static Filled drained(Filled given, List<String> repairs) {
        return new Hollows(given.closed, given.filling, given.bodies(given.partition()))
                .drained(given.problem.wallNames(), givesBodiesParameters(given.problem))
                .map(mesh -> given.on(mesh, repairs))
                .orElse(given);
    }

    /** Where bodies have masses and the like, what is one body is never guessed. */
    private static boolean givesBodiesParameters(Problem problem) {
        return problem.kernelAnalysis()
                .filter(own -> !own.bodyParameters().isEmpty())
                .isPresent();
    }

    /** Returns the warning that an analysis takes parts that touch as one body, or refuses them. */
    private static List<String> touches(Problem problem, Images images, ClosedMesh closed) {
        Optional<Touch> touch = problem.kernelAnalysis()
                .flatMap(any -> Touch.find(
                        problem,
                        images.uncut().orElse(closed.mesh()),
                        closed.joints().keySet()));
        if (touch.isPresent() && givesBodiesParameters(problem)) {
            throw touch.get().refusal();
        }
        return touch.stream().map(Touch::warning).toList();
    }

    private static ClosedMesh close(Mesh whole, Problem problem, Images images, boolean isDerived) {
        try {
            return ClosedMesh.of(whole, isDerived, images::isGiven);
        } catch (InputException defect) {
            String more = problem.mirrors().isEmpty() && planeOf(problem).isEmpty()
                    ? ""
                    : " The mesh was checked together with its mirror images.";
            throw new InputException(defect.getMessage() + more, defect).about("mesh");
        }
    }

    private static Mesh wound(Mesh outward, IntPredicate isReversed) {
        ReferenceElement reference = ReferenceElement.even(outward.order());
        int size = reference.size();
        int[] elements = new int[outward.elementCount() * size];
        Arrays.setAll(
                elements,
                i -> outward.nodeOf(i / size, isReversed.test(i / size) ? reference.reversed(i % size) : i % size));
        return Mesh.of(outward.order(), outward.coordinates(), elements, outward.surfaceIndices(), outward.surfaces());
    }
}
