package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;

/** The part of a surface that lies over the box around one face's parameters, and the way from a point to it. */
public final class FaceSurface {
    /** The step of differences, as a part of the box. */
    private static final double STEP = 1e-6;

    /** A search may leave the box by this part of it, since an outline lies on the surface only nearly. */
    private static final double MARGIN = 0.02;

    /** Normals are taken this part of the box inside it, since a pole on its border has none. */
    private static final double INSET = 1e-4;

    /** A tile turns by about this many radians at most, so that Newton's method converges from its middle. */
    private static final double TILE_TURN = 0.3;

    private static final int MOST_TILES_ACROSS = 400;
    private static final int MOST_TRIES = 4;

    /** A nearly flat piece: its middle, and the steps in space to the middles of two sides. */
    private record Tile(Vector3 uv, Vector3 point, Vector3 byU, Vector3 byV, double reach) {}

    private final CadSurface surface;
    private final Bounds box;
    private final Vector3 extent;
    private final Vector3 middle;
    private volatile List<Tile> tiles = List.of();

    FaceSurface(CadSurface surface, Bounds box) {
        this.surface = surface;
        this.box = box;
        extent = box.max().minus(box.min());
        middle = box.min().plus(extent.times(0.5));
    }

    /** Returns a word such as "cylinder". */
    public String kind() {
        return surface.kind();
    }

    /** Returns whether it is given as a plane. */
    public boolean isPlane() {
        return kind().equals(CadSurface.PLANE);
    }

    /** Returns whether a formula gives the nearest point, as for a plane, a cylinder, a cone, a sphere or a torus. */
    boolean hasFormula() {
        return surface.inverse().isPresent();
    }

    /** Returns the box of the parameters. */
    public Bounds box() {
        return box;
    }

    /** Returns a step between parameters, as a part of the box in the direction in which that is larger. */
    public double partOfBox(Vector3 step) {
        return Math.max(Math.abs(step.x()) / extent.x(), Math.abs(step.y()) / extent.y());
    }

    /** Returns the point at some parameters. */
    public Vector3 at(Vector3 uv) {
        return surface.map().apply(uv);
    }

    /** Returns the derivative by u, for axis 0, or by v. */
    public Vector3 slope(Vector3 uv, int axis) {
        double length = Math.max(STEP * extent.get(axis), 1e-9 * Math.abs(uv.get(axis)));
        Vector3 step = Vector3.axis(axis).times(length);
        return at(uv.plus(step)).minus(at(uv.minus(step))).times(0.5 / length);
    }

    /** Returns the unit normal, about which u turns into v. */
    public Vector3 normal(Vector3 uv) {
        Vector3 inside = clamped(uv, -INSET);
        return slope(inside, 0).cross(slope(inside, 1)).unit();
    }

    /** Returns the nearest point of the surface, which may lie beyond the face's outline. */
    public Vector3 project(Vector3 point) {
        return foot(point, locate(point));
    }

    /** Does the same for a point that has been {@linkplain #locate located}. Where a surface ends, its tangent plane goes on. */
    public Vector3 foot(Vector3 point, Vector3 uv) {
        if (hasFormula() || partOfBox(uv.minus(middle)) < 0.5 + 0.99 * MARGIN) {
            return at(uv);
        }
        Vector3 normal = normal(uv);
        return point.minus(normal.times(normal.dot(point.minus(at(uv)))));
    }

    /** Returns the parameters of that point. */
    public Vector3 locate(Vector3 point) {
        return surface.inverse().isPresent() ? surface.inverse().get().apply(point, middle) : search(point);
    }

    private Vector3 clamped(Vector3 uv, double margin) {
        double u = (0.5 + margin) * extent.x();
        double v = (0.5 + margin) * extent.y();
        return new Vector3(
                Math.max(middle.x() - u, Math.min(middle.x() + u, uv.x())),
                Math.max(middle.y() - v, Math.min(middle.y() + v, uv.y())),
                0);
    }

    /** A search that ends outside the box may have begun on the wrong side of a seam, so the next tiles are tried. */
    private Vector3 search(Vector3 point) {
        if (tiles.isEmpty()) {
            tiles = tile();
        }
        List<Tile> tried = new ArrayList<>();
        Vector3 best = middle;
        double least = Double.POSITIVE_INFINITY;
        while (tried.size() < MOST_TRIES) {
            Tile start = nearestTile(point, tried);
            tried.add(start);
            Vector3 uv = descend(point, start.uv);
            double distance = at(uv).minus(point).norm();
            if (distance < least) {
                least = distance;
                best = uv;
            }
            if (partOfBox(best.minus(middle)) <= 0.5 + STEP || least < STEP * STEP * start.reach) {
                break;
            }
        }
        return best;
    }

    private Tile nearestTile(Vector3 point, List<Tile> tried) {
        List<Tile> all = tiles;
        Tile best = all.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Tile tile : all) {
            Vector3 arm = point.minus(tile.point);
            if (arm.dot(arm) < (least + tile.reach) * (least + tile.reach) && !tried.contains(tile)) {
                Vector3 step = leastSquares(tile.byU, tile.byV, arm);
                double distance = arm.minus(tile.byU.times(Math.max(-1, Math.min(1, step.x()))))
                        .minus(tile.byV.times(Math.max(-1, Math.min(1, step.y()))))
                        .norm();
                if (distance < least) {
                    least = distance;
                    best = tile;
                }
            }
        }
        return best;
    }

    /** Returns the multiples of two vectors whose sum comes nearest to a third. They may be parallel or zero. */
    private static Vector3 leastSquares(Vector3 a, Vector3 b, Vector3 target) {
        double aa = a.dot(a) * (1 + 1e-12) + 1e-24 * b.dot(b);
        double bb = b.dot(b) * (1 + 1e-12) + 1e-24 * a.dot(a);
        double ab = a.dot(b);
        return new Vector3(bb * a.dot(target) - ab * b.dot(target), aa * b.dot(target) - ab * a.dot(target), 0)
                .times(1 / (aa * bb - ab * ab));
    }

    /** The method of Gauss and Newton, with each step halved until it comes nearer. */
    private Vector3 descend(Vector3 point, Vector3 start) {
        Vector3 uv = start;
        Vector3 miss = point.minus(at(uv));
        for (int round = 0; round < 30; round++) {
            Vector3 step = leastSquares(slope(uv, 0), slope(uv, 1), miss);
            if (partOfBox(step) < 1e-7) {
                return uv.plus(step);
            }
            Vector3 next = clamped(uv.plus(step), MARGIN);
            Vector3 nextMiss = point.minus(at(next));
            for (int halvings = 0; !(nextMiss.dot(nextMiss) < miss.dot(miss)); halvings++) {
                if (halvings == 10) {
                    return uv;
                }
                step = step.times(0.5);
                next = clamped(uv.plus(step), MARGIN);
                nextMiss = point.minus(at(next));
            }
            uv = next;
            miss = nextMiss;
        }
        return uv;
    }

    private Vector3 inBox(double u, double v) {
        return box.min().plus(new Vector3(u * extent.x(), v * extent.y(), 0));
    }

    /** Returns how many nearly flat tiles lie side by side along u, for axis 0, or along v. */
    int tilesAlong(int axis) {
        double turn = DoubleStream.of(0.1, 0.5, 0.9)
                .map(across -> CadEdge.turn(CadEdge.sample(t -> at(axis == 0 ? inBox(t, across) : inBox(across, t)))))
                .max()
                .orElseThrow();
        return (int) Math.min(MOST_TILES_ACROSS, 3 + turn / TILE_TURN);
    }

    private List<Tile> tile() {
        int columns = Math.max(3, tilesAlong(0));
        int rows = Math.max(3, tilesAlong(1));
        List<Tile> all = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                double u = (i + 0.5) / columns;
                double v = (j + 0.5) / rows;
                Vector3 byU = at(inBox(u + 0.5 / columns, v))
                        .minus(at(inBox(u - 0.5 / columns, v)))
                        .times(0.5);
                Vector3 byV = at(inBox(u, v + 0.5 / rows))
                        .minus(at(inBox(u, v - 0.5 / rows)))
                        .times(0.5);
                all.add(new Tile(inBox(u, v), at(inBox(u, v)), byU, byV, byU.norm() + byV.norm()));
            }
        }
        return all;
    }
}
