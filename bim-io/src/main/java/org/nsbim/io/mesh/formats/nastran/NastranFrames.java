package org.nsbim.io.mesh.formats.nastran;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.input.Limits;

/** The rectangular, cylindrical and spherical coordinate systems that CORD2R, CORD2C and CORD2S define. */
final class NastranFrames {
    private record Frame(char kind, Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
        Vector3 toBasic(Vector3 given) {
            double r = given.x();
            double theta = Math.toRadians(given.y());
            double phi = Math.toRadians(given.z());
            Vector3 local = switch (kind) {
                case 'C' -> new Vector3(r * Math.cos(theta), r * Math.sin(theta), given.z());
                case 'S' ->
                    new Vector3(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta))
                            .times(r);
                default -> given;
            };
            return origin.plus(x.times(local.x())).plus(y.times(local.y())).plus(z.times(local.z()));
        }
    }

    private final Map<Integer, NastranCard> cards = new HashMap<>();
    private final Map<Integer, Frame> frames = new HashMap<>();

    void define(NastranCard card) {
        if (cards.size() == Limits.GROUPS) {
            throw new InputException(card.place + ": " + Limits.exceeded("coordinate systems", Limits.GROUPS));
        }
        NastranCard known = cards.putIfAbsent(card.id(0), card);
        if (known != null
                && !(known.name.equals(card.name)
                        && IntStream.rangeClosed(1, 10).allMatch(field -> known.real(field) == card.real(field)))) {
            known.spoil(card.id(0) + " is defined twice, in two ways. The other is at " + card.place + ".");
        }
    }

    /** Returns a point of a system in the basic one. The user is what gave the point, with its place. */
    Vector3 toBasic(int system, Vector3 point, Supplier<String> user) {
        return toBasic(system, point, user, 0);
    }

    private Vector3 toBasic(int system, Vector3 point, Supplier<String> user, int depth) {
        if (system == 0) {
            return point;
        }
        Frame frame = frames.get(system);
        if (frame == null) {
            NastranCard card = cards.get(system);
            if (card == null) {
                throw new InputException(user.get() + " is in coordinate system " + system + ", which no CORD2R, CORD2C"
                        + " or CORD2S defines. Export the mesh in the basic system.");
            }
            frame = frame(card, depth);
            frames.put(system, frame);
        }
        return frame.toBasic(point);
    }

    /** A card gives the origin, a point on the z axis and a point in the xz plane, in another system. */
    private Frame frame(NastranCard card, int depth) {
        card.requireSound();
        if (depth == Limits.NESTING) {
            throw card.mistake(
                    "refers to itself, or through more than " + Limits.NESTING + " systems, which is the limit.");
        }
        List<Vector3> points = IntStream.of(2, 5, 8)
                .mapToObj(field ->
                        toBasic(card.integer(1, 0), card.vector(field), () -> card.place + ": " + card.name, depth + 1))
                .toList();
        Vector3 z = points.get(1).minus(points.get(0)).unit();
        Vector3 y = z.cross(points.get(2).minus(points.get(0)).unit());
        if (!(y.norm() > 1e-12)) {
            throw card.mistake("has its three points on one line.");
        }
        return new Frame(card.name.charAt(5), points.get(0), y.unit().cross(z), y.unit(), z);
    }
}
