package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.Bernstein;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** A growing list of quadrature points on a face, one array for each number. */
public final class Points {

    private static final int FIRST_CAPACITY = 32;

    private final Placement placement = new Placement();
    /** The positions, then the normals. */
    private final double[][] arrays = new double[6][FIRST_CAPACITY];

    private final GridPlacement onQuads = new GridPlacement();

    /** For each layer, each node's shape function at the points. */
    private final double[][][] shapes = {{}, {}};

    /** The room for those that are made for one list. */
    private final double[][][] room = {{}, {}};

    private @Nullable Grid grid;

    private record Grid(QuadFace face, LineRule first, LineRule second) {}

    private double[] xis = new double[FIRST_CAPACITY];
    private double[] etas = new double[FIRST_CAPACITY];
    private double[] weights = new double[FIRST_CAPACITY];
    private double[] jacobians = {};
    private int size;

    /** Creates an empty list. */
    public Points() {}

    /** Empties the list, and returns it. */
    public Points clear() {
        size = 0;
        return this;
    }

    /** Appends a place (ξ, η), with its weight in those coordinates. */
    void add(double xi, double eta, double weight) {
        if (size == xis.length) {
            grow(2 * size);
        }
        xis[size] = xi;
        etas[size] = eta;
        weights[size++] = weight;
    }

    private void grow(int capacity) {
        xis = Arrays.copyOf(xis, capacity);
        etas = Arrays.copyOf(etas, capacity);
        weights = Arrays.copyOf(weights, capacity);
        Arrays.setAll(arrays, i -> new double[capacity]);
    }

    /** Takes the points from the reference triangle to a real one, and returns the list. */
    public Points onto(Triangle triangle) {
        placement.place(triangle, size, xis, etas, weights, arrays);
        return this;
    }

    /** Takes the points to a quadrilateral, and returns the list with its shape functions. */
    Points onto(QuadFace face) {
        Axis first = face.axis(0);
        Axis second = face.axis(1);
        double[][] ofFirst = new double[first.size()][size];
        double[][] ofSecond = new double[second.size()][size];
        first.values(xis, 0, size, ofFirst);
        second.values(etas, 0, size, ofSecond);
        double[] inverses = new double[size];
        jacobians = new double[size];
        onQuads.start(face);
        for (int i = 0; i < size; i++) {
            double slope = first.grading().slope(xis[i]) * second.grading().slope(etas[i]);
            jacobians[i] =
                    onQuads.point(first.grading().at(xis[i]), second.grading().at(etas[i]), i, arrays);
            weights[i] *= slope * jacobians[i];
            inverses[i] = 1 / slope;
        }
        boolean isGraded = makeRoom(face);
        for (int local = 0; local < face.size(); local++) {
            Loops.product(shapes[0][local], 1, ofFirst[local / second.size()], ofSecond[local % second.size()], size);
            if (isGraded) {
                Loops.product(shapes[1][local], face.slope(local), shapes[0][local], inverses, size);
            }
        }
        return this;
    }

    /** Returns whether the two layers have different shape functions. */
    private boolean makeRoom(Face face) {
        boolean isGraded = face instanceof QuadFace quad
                && (quad.axis(0).isGraded() || quad.axis(1).isGraded());
        for (int layer = 0; layer < (isGraded ? 2 : 1); layer++) {
            if (room[layer].length < face.size() || room[layer][0].length < size) {
                room[layer] = new double[Math.max(room[layer].length, face.size())][xis.length];
            }
        }
        shapes[0] = room[0];
        shapes[1] = room[isGraded ? 1 : 0];
        return isGraded;
    }

    /** Replaces the points with those of a product rule on a quadrilateral, and returns the list. The second rule's run fastest. */
    public Points onGrid(QuadFace face, LineRule first, LineRule second) {
        size = first.size() * second.size();
        if (size > xis.length) {
            grow(2 * size);
        }
        grid = new Grid(face, first, second);
        onQuads.start(face);
        onQuads.grid(first, second, weights, arrays);
        return this;
    }

    /** Gives such a list its places and its shape functions, and returns it. */
    Points withProducts() {
        Grid own = Objects.requireNonNull(grid);
        int count = own.second.size();
        int nodes = own.face.axis(1).size();
        for (int i = 0; i < size; i++) {
            xis[i] = own.first.s[i / count];
            etas[i] = own.second.s[i % count];
        }
        for (Layer layer : makeRoom(own.face) ? Layer.BOTH : List.of(Layer.VALUE)) {
            double[] ofFirst = own.first.shapes(layer);
            double[] ofSecond = own.second.shapes(layer);
            for (int local = 0; local < own.face.size(); local++) {
                double[] shape = shapes[layer.index][local];
                for (int i = 0, at = 0; i < own.first.size(); i++) {
                    double factor = ofFirst[i * own.first.stride() + local / nodes];
                    for (int j = 0, from = local % nodes; j < count; j++, from += own.second.stride()) {
                        shape[at++] = factor * ofSecond[from];
                    }
                }
            }
        }
        return this;
    }

    /** Gives any list on a triangle its shape functions, and returns it. */
    Points withShapes(Triangle triangle) {
        ReferenceElement reference = ReferenceElement.lobatto(triangle.order());
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[][] basis = new double[reference.size()][size];
        Bernstein.of(triangle.order()).at(size, xis, etas, ones, basis, new double[size]);
        makeRoom(new TriangleFace(triangle));
        for (int local = 0; local < basis.length; local++) {
            Loops.combine(shapes[0][local], reference.shape(local), basis, size);
        }
        return this;
    }

    Points withShapes(double[][] table) {
        Arrays.fill(shapes, table);
        return this;
    }

    /** Returns ξ of the points. */
    public double[] xi() {
        return xis;
    }

    /** Returns η of the points. */
    public double[] eta() {
        return etas;
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns one coordinate of the points. */
    public double[] position(int axis) {
        return arrays[axis];
    }

    /** Returns one component of the unit normals. */
    public double[] normal(int axis) {
        return arrays[3 + axis];
    }

    /** Returns the weights, which sum to the area. */
    public double[] weights() {
        return weights;
    }

    /** Returns one node's shape function of a layer at the points. The array is shared, and must not be changed. */
    public double[] shape(Layer layer, int local) {
        return shapes[layer.index][local];
    }

    /** Returns the area for a unit of u and v at a point that was taken to a quadrilateral by itself. */
    public double jacobian(int index) {
        return jacobians[index];
    }

    /** Returns one point. */
    public Vector3 pointAt(int index) {
        return new Vector3(arrays[0][index], arrays[1][index], arrays[2][index]);
    }

    /** Returns one unit normal. */
    public Vector3 normalAt(int index) {
        return new Vector3(arrays[3][index], arrays[4][index], arrays[5][index]);
    }

    /** Returns a layer at one point, given it at the nodes. */
    public Value interpolate(int index, Layer layer, Value[] nodal) {
        double[] shares = new double[nodal.length];
        for (int local = 0; local < shares.length; local++) {
            shares[local] = shapes[layer.index][local][index];
        }
        return Value.combination(shares, nodal);
    }

    /** Copies a run of points into a batch, measured from a source. */
    public void copyTo(Batch batch, int at, int from, int count, Vector3 source) {
        copyStepsTo(batch, at, from, count, source);
        copyNormalsTo(batch, at, from, count);
    }

    /** Does that for the points alone. */
    public void copyStepsTo(Batch batch, int at, int from, int count, Vector3 source) {
        double[] x = arrays[0];
        double[] y = arrays[1];
        double[] z = arrays[2];
        double[] rx = batch.r(0);
        double[] ry = batch.r(1);
        double[] rz = batch.r(2);
        double sourceX = source.x();
        double sourceY = source.y();
        double sourceZ = source.z();
        for (int j = 0; j < count; j++) {
            rx[at + j] = x[from + j] - sourceX;
            ry[at + j] = y[from + j] - sourceY;
            rz[at + j] = z[from + j] - sourceZ;
        }
    }

    /** Does it for their normals alone. */
    public void copyNormalsTo(Batch batch, int at, int from, int count) {
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(arrays[3 + axis], from, batch.n(axis), at, count);
        }
    }
}
