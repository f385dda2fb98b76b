package org.nsbim.assembly.hmatrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;

/** A growing list of points. As a source, each has a normal, and is a point of one layer. */
final class Sites {
    private final double[][] positions;

    /** For each point of the double layer, the three components. */
    private double[] normals = {};

    private final BitSet single = new BitSet();
    private int size;

    /** Creates a list with room for some points. */
    Sites(int capacity) {
        positions = new double[][] {new double[capacity], new double[capacity], new double[capacity]};
    }

    int size() {
        return size;
    }

    /** Adds a target. */
    void add(double x, double y, double z) {
        if (size == positions[0].length) {
            Arrays.setAll(positions, axis -> Arrays.copyOf(positions[axis], 2 * size + 1));
        }
        positions[0][size] = x;
        positions[1][size] = y;
        positions[2][size++] = z;
    }

    void add(Vector3 point) {
        add(point.x(), point.y(), point.z());
    }

    /** Gives the last point a normal. */
    private void turn(double x, double y, double z) {
        if (normals.length < 3 * size) {
            normals = Arrays.copyOf(normals, 3 * positions[0].length);
        }
        normals[3 * size - 3] = x;
        normals[3 * size - 2] = y;
        normals[3 * size - 1] = z;
    }

    /** Adds a point of a face, once for each of some layers. */
    void add(Face face, double xi, double eta, Set<Layer> layers) {
        Vector3 point = face.point(xi, eta);
        if (layers.contains(Layer.VALUE)) {
            Vector3 normal = face.normal(xi, eta);
            add(point);
            turn(normal.x(), normal.y(), normal.z());
        }
        if (layers.contains(Layer.FLUX)) {
            single.set(size);
            add(point);
        }
    }

    /** Adds a random point of a face, once for each of some layers. */
    void add(Face face, SplittableRandom random, Set<Layer> layers) {
        double xi = random.nextDouble();
        double eta = random.nextDouble();
        boolean isBeyond = face.corners().size() == 3 && xi + eta > 1;
        add(face, isBeyond ? 1 - xi : xi, isBeyond ? 1 - eta : eta, layers);
    }

    void add(Sites other, int site) {
        add(other.positions[0][site], other.positions[1][site], other.positions[2][site]);
        if (other.single.get(site)) {
            single.set(size - 1);
        } else if (other.normals.length > 0) {
            turn(other.normal(site, 0), other.normal(site, 1), other.normal(site, 2));
        }
    }

    Vector3 point(int site) {
        return new Vector3(positions[0][site], positions[1][site], positions[2][site]);
    }

    /** Returns a component of the normal at a point of the double layer. */
    double normal(int site, int axis) {
        return normals[3 * site + axis];
    }

    Layer layer(int site) {
        return single.get(site) ? Layer.FLUX : Layer.VALUE;
    }

    /** Returns one coordinate of the points. The array may be longer than the list. */
    double[] coordinates(int axis) {
        return positions[axis];
    }
}
