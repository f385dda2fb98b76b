package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Loops;

/**
 * Finds the near pairs that differ only by a rigid motion or a reflection, so that their inner integrals are found once. A slender
 * part is mostly extruded or revolved, and then has many. It takes concurrent calls.
 */
final class Congruence {

    /** Points are the same within this part of the tolerance, times the narrower face's width. */
    private static final double SAME = 0.5;

    /** Pairs are first sorted by their points, rounded to this part of that width. An odd one keeps round numbers off the borders. */
    private static final double ROUGH = 1 / (100 * Math.E);

    /** The most bytes of integrals that are kept, and the most as a part of the heap. */
    private static final double MOST_BYTES = 256e6;

    private static final double OF_HEAP = 0.125;

    private final Map<List<Carrier>, Member> members = new HashMap<>();
    private final Coupling coupling;

    /** A pair in its poses, and those that are like it. */
    private record Member(Pose target, Pose source, Family family) {}

    /** Pairs that are alike. The integrals are always those of the first, so no result depends on the threads. */
    private static final class Family {

        final List<Member> members = new ArrayList<>();
        final double[] shape;
        int taken;

        /** For each plane, the integral of each node at each point, as the poses number them. */
        double[][] integrals = {};

        Family(double[] shape) {
            this.shape = shape;
        }
    }

    /** Takes the carriers of a region. Unless its medium is isotropic, it finds none alike. */
    Congruence(Region region, Coupling coupling, List<Carrier> carriers) {
        this.coupling = coupling;
        Map<List<Object>, List<Family>> byShape = new LinkedHashMap<>();
        for (Carrier source : coupling.isIsotropic(region) ? carriers : List.<Carrier>of()) {
            carriers.stream()
                    .filter(target -> target.isReal && target.isNear(source))
                    .forEach(target ->
                            sort(target, source, region.green().rules().tolerance(), byShape));
        }
        double room = Math.min(MOST_BYTES, OF_HEAP * Runtime.getRuntime().maxMemory());
        for (Family family : byShape.values().stream()
                .flatMap(List::stream)
                .filter(own -> own.members.size() > 1)
                .sorted(Comparator.comparingInt(own -> -own.members.size()))
                .toList()) {
            Member first = family.members.get(0);
            room -= (double) Double.BYTES * planes(first) * length(first);
            for (Member member : room > 0 ? family.members : List.<Member>of()) {
                members.put(List.of(member.target.carrier(), member.source.carrier()), member);
            }
        }
    }

    private int planes(Member pair) {
        return coupling.planes(pair.target.carrier(), pair.source.carrier());
    }

    private static int length(Member pair) {
        return pair.target.carrier().outerPoints()
                * pair.source.carrier().square.grid.size();
    }

    private void sort(Carrier target, Carrier source, double tolerance, Map<List<Object>, List<Family>> byShape) {
        double width = Math.min(target.width, source.width);
        Pose at = Pose.best(
                target,
                pose -> rounded(
                        seen(pose, List.of(pose.corners().get(1), pose.corners().get(2), source.middle())), width));
        Pose over = Pose.best(source, pose -> rounded(seen(at, pose.corners()), width));
        List<Vector3> points = new ArrayList<>(List.of(at.sample(0, 0).plus(source.normal.times(width))));
        for (int i = 0; i < 2 * target.samples.size(); i++) {
            points.add((i % 2 == 0 ? at : over).sample(i / 2 / Carrier.SAMPLES, i / 2 % Carrier.SAMPLES));
        }
        double[] shape = seen(at, points);
        List<Family> alike = byShape.computeIfAbsent(
                List.of(rounded(shape, width), at.rules(), over.rules(), coupling.planes(target, source)),
                any -> new ArrayList<>());
        Family family = alike.stream()
                .filter(own -> MathArrays.distanceInf(own.shape, shape) < SAME * tolerance * width)
                .findFirst()
                .orElseGet(() -> new Family(shape));
        if (family.members.isEmpty()) {
            alike.add(family);
        }
        family.members.add(new Member(at, over, family));
    }

    /** Returns the coordinates of some points in the frame of a pose. */
    private static double[] seen(Pose pose, List<Vector3> points) {
        List<Vector3> frame = pose.frame();
        Vector3 origin = pose.sample(0, 0);
        double[] coordinates = new double[3 * points.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = frame.get(i % 3).dot(points.get(i / 3).minus(origin));
        }
        return coordinates;
    }

    /** Returns a hash of them. */
    private static long rounded(double[] coordinates, double width) {
        long hash = 0;
        for (double coordinate : coordinates) {
            hash = 1_000_003 * hash + Math.round(coordinate / (ROUGH * width));
        }
        return hash;
    }

    /** Returns a near pair's integrals as {@link InnerSums} does, given one thread's, and room for them. */
    double[][] of(Carrier target, Carrier source, InnerSums inner, Room room) {
        Member own = members.get(List.of(target, source));
        if (own == null) {
            return inner.near(target, source);
        }
        Family family = own.family;
        Member first = family.members.get(0);
        double[][] integrals;
        synchronized (family) {
            if (family.taken++ == 0) {
                family.integrals = Columns.zero(planes(first), length(first));
                copy(first, inner.near(first.target.carrier(), first.source.carrier()), family.integrals, true);
            }
            integrals = family.integrals.clone();
            family.integrals = family.taken < family.members.size() ? family.integrals : new double[0][];
        }
        double[][] turning = coupling.turning(first.target.frame(), own.target.frame());
        double[][] turned = room.of(turning.length, length(own));
        IntStream.range(0, turning.length)
                .forEach(plane -> Loops.combine(turned[plane], turning[plane], integrals, length(own)));
        System.arraycopy(turned, 0, integrals, 0, turning.length);
        double[][] samples = inner.room(target, source);
        copy(own, samples, integrals, false);
        return samples;
    }

    /** Copies a pair's integrals to those of its family, or back. */
    private static void copy(Member pair, double[][] samples, double[][] integrals, boolean keeps) {
        Carrier target = pair.target.carrier();
        QuadFace grid = pair.source.carrier().square.grid;
        int along = grid.axis(1).size();
        int[] points = pair.target.places(
                target.outer(0).line().size(), target.outer(1).line().size());
        int[] nodes = pair.source.places(grid.axis(0).size(), along);
        for (int point = 0; point < points.length; point++) {
            for (int node = 0, at = 0; node < nodes.length; node += along) {
                for (double[] plane : integrals) {
                    copy(samples[point], at, plane, points[point] * nodes.length, nodes, node, along, keeps);
                    at += along;
                }
            }
        }
    }

    private static void copy(
            double[] own, int at, double[] kept, int start, int[] places, int first, int count, boolean keeps) {
        for (int j = 0; j < count; j++) {
            if (keeps) {
                kept[start + places[first + j]] = own[at + j];
            } else {
                own[at + j] = kept[start + places[first + j]];
            }
        }
    }
}
