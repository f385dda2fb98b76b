package org.nsbim.io.mesh.formats;

import java.util.Arrays;
import java.util.Objects;
import org.nsbim.api.Vector3;

/** A growing list of doubles, which also serves as a list of points. */
final class Doubles {
    private double[] values = new double[16];
    private int size;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    int size() {
        return size;
    }

    /** Adds three values, and returns their index as a point. */
    int addPoint(double x, double y, double z) {
        add(x);
        add(y);
        add(z);
        return size / 3 - 1;
    }

    int addPoint(Vector3 point) {
        return addPoint(point.x(), point.y(), point.z());
    }

    void setPoint(int index, Vector3 point) {
        values[Objects.checkIndex(3 * index, size)] = point.x();
        values[3 * index + 1] = point.y();
        values[3 * index + 2] = point.z();
    }

    Vector3 point(int index) {
        return new Vector3(get(3 * index), get(3 * index + 1), get(3 * index + 2));
    }

    double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
