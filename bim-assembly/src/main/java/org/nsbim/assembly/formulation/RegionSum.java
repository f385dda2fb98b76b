package org.nsbim.assembly.formulation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.geometry.DisjointSets;

/**
 * The equations of all regions, each times its stiffness, added into one. Where their Green's functions differ only by that factor, the
 * flux through an interface cancels in the sum, and its value is left with the difference of the two stiffnesses. So an interface has one
 * unknown a node, and a weak one hardly needs to be resolved, however thin the layers are. This is Geselowitz's equation.
 */
public final class RegionSum {
    /** Beyond this contrast, the field in a soft region drowns in the errors of the stiff ones. */
    private static final double MOST_CONTRAST = 30;

    private final Topology topology;
    private final List<Region> regions;
    private final Region whole;

    RegionSum(Geometry geometry, List<Region> regions) {
        this.regions = regions;
        topology = geometry.topology();
        whole = regions.get(0)
                .spanning(
                        geometry,
                        regions.stream()
                                .flatMapToInt(Region::faces)
                                .filter(face -> face == topology.element(face))
                                .toArray(),
                        regions.get(0).green().rules());
    }

    /** Returns whether a model's answers are an analysis of its walls, and its regions can be summed. */
    public static boolean suits(Model model) {
        Topology topology = model.geometry().topology();
        Region outer = model.regions().get(0);
        return model.analysis().filter(own -> own.background().isEmpty()).isPresent()
                && model.problem().settings().answers().stream().allMatch(path -> path.startsWith("results"))
                && model.quantity().components() == 1
                && model.size() == model.border().first()
                && model.contrast() <= MOST_CONTRAST
                && !topology.hasFolds()
                && model.regions().size() > 1
                && areJoined(model)
                && topology.patches().stream().noneMatch(Patch::isTwoSided)
                && model.regions().stream()
                        .allMatch(region ->
                                region.admitsConstants() && region.remainder().isEmpty() && region.isMultipleOf(outer));
    }

    /** A region that walls shut off has no field of the others at all, and in a sum it would get their noise. */
    private static boolean areJoined(Model model) {
        DisjointSets joined = new DisjointSets(model.regions().size());
        model.geometry().topology().patches().stream()
                .filter(Patch::isInterface)
                .forEach(patch -> joined.join(patch.front(), patch.back()));
        return IntStream.range(0, model.regions().size()).allMatch(volume -> joined.find(volume) == joined.find(0));
    }

    /** Returns how much of the value on each face of a model's mesh its cells will integrate: 1 on a wall, and less on a weak interface. */
    public static IntToDoubleFunction strengths(Model model) {
        if (!suits(model)) {
            return face -> 1;
        }
        RegionSum sum = new RegionSum(model.geometry(), model.regions());
        return face -> Math.abs(sum.front(face) - sum.back(face)) / Math.max(sum.front(face), sum.back(face));
    }

    /** Returns the outermost region's equation on every face, of which an interface has only its front. */
    Region whole() {
        return whole;
    }

    private double weight(int volume) {
        return volume == Partition.NONE ? 0 : regions.get(volume).stiffness() / whole.stiffness();
    }

    /** Returns the weight of the region that one of those faces bounds. */
    double front(int face) {
        return weight(topology.patch(face).front());
    }

    /** Returns that of the region behind it, or 0 behind a wall. */
    double back(int face) {
        return weight(topology.patch(face).back());
    }

    /** Returns the part of the value on a face that the sum integrates, beside what its own region would. */
    public double exposure(int face) {
        return Math.abs(front(face) - back(face)) / front(face);
    }

    /** Returns what the sum integrates, given the densities that each region would. */
    Densities of(Densities given) {
        Link[][] links = new Link[topology.nodeCount()][];
        FaceLoad[][] loads = new FaceLoad[topology.elementCount()][];
        whole.faces().forEach(face -> {
            double onValue = front(face) - back(face);
            double onFlux = regions.get(topology.volume(face)).medium().fluxWeight()
                    / whole.medium().fluxWeight();
            loads[face] = Stream.of(given.loads(face))
                    .map(load -> load.times(onValue, onFlux))
                    .toArray(FaceLoad[]::new);
            for (int local = 0; local < topology.size(face); local++) {
                int node = topology.node(face, local);
                links[node] = Stream.of(given.links(node))
                        .map(link -> link.times(onValue, onFlux))
                        .toArray(Link[]::new);
            }
        });
        return new Densities() {
            @Override
            public Link[] links(int node) {
                return links[node];
            }

            @Override
            public FaceLoad[] loads(int face) {
                return loads[face];
            }

            @Override
            public int loadCount() {
                return given.loadCount();
            }

            @Override
            public boolean hasConstants() {
                return given.hasConstants();
            }
        };
    }
}
