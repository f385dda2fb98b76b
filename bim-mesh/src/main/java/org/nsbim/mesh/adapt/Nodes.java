package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * The nodes made so far. An edge is cut once, whichever side asks first. A node's rank is 2 at a corner of the solid, 1
 * on a crease or a border, and 0 elsewhere. An edge is cut nearer to its end of higher rank, where the solution may be
 * singular, so that few layers come very near.
 */
final class Nodes {

    private record Node(Vector3 position, int rank) {}

    /** A node on an edge, and how far along it lies from the end with the lower number. */
    private record Cut(int node, double fraction) {}

    private final double grading;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Long, Cut> cuts = new HashMap<>();

    Nodes(Mesh mesh, int[] ranks) {
        grading = Marking.EVEN;
        for (int node = 0; node < ranks.length; node++) {
            nodes.add(new Node(mesh.node(node), ranks[node]));
        }
    }

    /** Makes a copy that can grow on its own. It cuts edges at that part of the way from their end of higher rank. */
    Nodes(Nodes others, double grading) {
        this.grading = grading;
        nodes.addAll(others.nodes);
        cuts.putAll(others.cuts);
    }

    Vector3 position(int node) {
        return nodes.get(node).position;
    }

    double distance(Place from, Place to) {
        return position(from.node()).minus(position(to.node())).norm();
    }

    private static double along(Place from, Place to, double fraction) {
        return from.node() < to.node() ? fraction : 1 - fraction;
    }

    /** Returns where an edge has been cut, if it has. */
    Optional<Place> cut(Place from, Place to) {
        return Optional.ofNullable(cuts.get(from.edgeTo(to)))
                .map(cut -> from.towards(to, along(from, to, cut.fraction), cut.node));
    }

    /** Returns, in order, the nodes that cut an edge and its parts. */
    List<Place> between(Place from, Place to) {
        List<Place> places = new ArrayList<>();
        cut(from, to).ifPresent(middle -> {
            places.addAll(between(from, middle));
            places.add(middle);
            places.addAll(between(middle, to));
        });
        return places;
    }

    /** Cuts an edge at a fraction of its length, unless it has been cut. */
    Place cut(Chart chart, Place from, Place to, double fraction) {
        return cut(from, to).orElseGet(() -> {
            Place place = from.towards(to, fraction, nodes.size());
            nodes.add(new Node(chart.point(place.u(), place.v()), chart.isOnCrease(place) ? 1 : 0));
            cuts.put(from.edgeTo(to), new Cut(place.node(), along(from, to, fraction)));
            return place;
        });
    }

    /** Returns where to cut two edges that run side by side: as one has been, or else by the ranks of their ends. */
    double fraction(Place from, Place to, Place otherFrom, Place otherTo) {
        Cut own = cuts.get(from.edgeTo(to));
        Cut other = cuts.get(otherFrom.edgeTo(otherTo));
        if (own != null) {
            return along(from, to, own.fraction);
        }
        if (other != null) {
            return along(otherFrom, otherTo, other.fraction);
        }
        int rise = rise(from, to) + rise(otherFrom, otherTo);
        return rise == 0 ? 0.5 : rise < 0 ? grading : 1 - grading;
    }

    private int rise(Place from, Place to) {
        return Integer.signum(nodes.get(to.node()).rank - nodes.get(from.node()).rank);
    }

    /** Returns whether cuts are graded, and two edges that run side by side both rise or both fall in rank. */
    boolean leadToCrease(Place from, Place to, Place otherFrom, Place otherTo) {
        return grading < Marking.EVEN && Math.abs(rise(from, to) + rise(otherFrom, otherTo)) == 2;
    }
}
