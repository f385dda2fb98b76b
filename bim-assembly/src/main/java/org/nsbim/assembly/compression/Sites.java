package org.nsbim.assembly.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Triangle;

/** A growing list of points. As a source, each has a normal, and is a double (0) or a single (1) layer. */
final class Sites {
    private double[][] positions = new double[3][16];
    private final List<Vector3> normals = new ArrayList<>();
    private final BitSet single = new BitSet();

    int size() {
        return normals.size();
    }

    void add(Vector3 point, Vector3 normal, int layer) {
        int at = size();
        if (at == positions[0].length) {
            Arrays.setAll(positions, axis -> Arrays.copyOf(positions[axis], 2 * at));
        }
        positions[0][at] = point.x();
        positions[1][at] = point.y();
        positions[2][at] = point.z();
        single.set(at, layer == 1);
        normals.add(normal);
    }

    void add(Vector3 point) {
        add(point, Vector3.ZERO, 0);
    }

    /** Adds a point of a face, once for each of some layers, given as bits. */
    void add(Triangle face, double xi, double eta, int layers) {
        Vector3 point = face.point(xi, eta);
        Vector3 normal = face.normal(xi, eta);
        for (int layer = 0; layer < 2; layer++) {
            if ((layers >> layer & 1) != 0) {
                add(point, normal, layer);
            }
        }
    }

    /** Adds a random point of a face, once for each of some layers. */
    void add(Triangle face, SplittableRandom random, int layers) {
        double xi = random.nextDouble();
        double eta = random.nextDouble();
        add(face, xi + eta > 1 ? 1 - xi : xi, xi + eta > 1 ? 1 - eta : eta, layers);
    }

    void add(Sites other, int site) {
        add(other.point(site), other.normal(site), other.layer(site));
    }

    Vector3 point(int site) {
        return new Vector3(positions[0][site], positions[1][site], positions[2][site]);
    }

    Vector3 normal(int site) {
        return normals.get(site);
    }

    int layer(int site) {
        return single.get(site) ? 1 : 0;
    }

    /** Returns one coordinate of the points. The array may be longer than the list. */
    double[] coordinates(int axis) {
        return positions[axis];
    }
}
