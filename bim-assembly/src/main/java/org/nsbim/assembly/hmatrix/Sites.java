package org.nsbim.assembly.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.Triangle;

/** A growing list of points. As a source, each has a normal, and is a point of one layer. */
final class Sites {
    private double[][] positions = new double[3][16];
    private final List<Vector3> normals = new ArrayList<>();
    private final BitSet single = new BitSet();

    int size() {
        return normals.size();
    }

    void add(Vector3 point, Vector3 normal, Layer layer) {
        int at = size();
        if (at == positions[0].length) {
            Arrays.setAll(positions, axis -> Arrays.copyOf(positions[axis], 2 * at));
        }
        positions[0][at] = point.x();
        positions[1][at] = point.y();
        positions[2][at] = point.z();
        single.set(at, layer == Layer.FLUX);
        normals.add(normal);
    }

    void add(Vector3 point) {
        add(point, Vector3.ZERO, Layer.VALUE);
    }

    /** Adds a point of a face, once for each of some layers. */
    void add(Triangle face, double xi, double eta, Set<Layer> layers) {
        Vector3 point = face.point(xi, eta);
        Vector3 normal = face.normal(xi, eta);
        for (Layer layer : Layer.BOTH) {
            if (layers.contains(layer)) {
                add(point, normal, layer);
            }
        }
    }

    /** Adds a random point of a face, once for each of some layers. */
    void add(Triangle face, SplittableRandom random, Set<Layer> layers) {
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

    Layer layer(int site) {
        return single.get(site) ? Layer.FLUX : Layer.VALUE;
    }

    /** Returns one coordinate of the points. The array may be longer than the list. */
    double[] coordinates(int axis) {
        return positions[axis];
    }
}
