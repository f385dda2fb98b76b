package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.ReferenceElement;

/** The integrals of a Green's function on one face, for the targets that a tile excepts. They are against Bernstein's
 * polynomials on a triangle, and against the shape functions of a quadrilateral. */
final class NearSums {
    private final Sums sums;

    /** For each order of triangle, each node's shape function in Bernstein's basis. */
    private final Map<Integer, double[][]> shapes = new HashMap<>();

    private int nodes;

    /** The layer and the index of each plane that is needed, and that no other stands for. */
    private final Layer[] layers;

    private final int[] indices;

    /** For each layer and plane, its place among those. */
    private final int[][] places;

    private final int[] slots = new int[LayerIntegrator.ROOM];

    /** For each polynomial, every plane of each excepted target in turn. */
    private double[][] moments;

    private double[] integrals = {};

    private int width;
    private @Nullable Visit visit;
    private int[] targets = {};
    private int count;

    NearSums(int mostNodes, Sums sums) {
        this.sums = sums;
        places = new int[2][sums.components * sums.components * sums.parts];
        layers = new Layer[2 * places[0].length];
        indices = new int[layers.length];
        moments = new double[mostNodes][0];
    }

    void start(Visit face, Tile tile) {
        visit = face;
        nodes = face.nodes.length;
        targets = tile.excepted;
        count = tile.exceptions;
        width = 0;
        for (Layer layer : Layer.BOTH) {
            int[] own = places[layer.index];
            for (int plane = own.length - 1; plane >= 0 && face.needs(layer); plane--) {
                int standIn = sums.standIn(layer, plane);
                own[plane] = standIn == plane ? width : own[standIn];
                if (standIn == plane) {
                    layers[width] = layer;
                    indices[width++] = plane;
                }
            }
        }
        if (integrals.length < count * width) {
            integrals = new double[2 * count * width];
            moments = new double[moments.length][integrals.length];
        }
        for (int i = 0; i < nodes; i++) {
            Arrays.fill(moments[i], 0, count * width, 0);
        }
        for (int i = 0; i < count; i++) {
            slots[targets[i]] = i * width;
        }
    }

    /** Returns the number of planes that are integrated. */
    int planeCount() {
        return width;
    }

    double[] plane(Planes planes, int place) {
        return planes.layers[layers[place].index][indices[place]];
    }

    Layer layer(int place) {
        return layers[place];
    }

    /** Adds to each moment of one plane, from a table of terms whose rows and columns each lie a step apart. */
    void add(int target, int place, double[] terms, int rows, int columns, int rowStep, int columnStep) {
        int slot = slots[target] + place;
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                moments[i++][slot] += terms[row * rowStep + column * columnStep];
            }
        }
    }

    /** Adds to each moment of one plane. */
    void add(int target, int place, double[] terms) {
        for (int i = 0; i < terms.length; i++) {
            moments[i][slots[target] + place] += terms[i];
        }
    }

    /** Adds to each moment of every plane, from the terms that start at some lane. */
    void add(int target, double[][] terms, int lane) {
        int slot = slots[target];
        for (int i = 0; i < nodes; i++) {
            double[] to = moments[i];
            double[] from = terms[i];
            for (int place = 0; place < width; place++) {
                to[slot + place] += from[lane + place];
            }
        }
    }

    /** Adds the integrals of the shape functions to the face's nodes, and those of its data to the loads. */
    void finish() {
        Visit face = Objects.requireNonNull(visit);
        for (int local = 0; local < nodes; local++) {
            if (face.shape instanceof QuadFace) {
                System.arraycopy(moments[local], 0, integrals, 0, count * width);
            } else {
                Loops.combine(integrals, shapes(face)[local], moments, count * width);
            }
            for (Layer layer : Layer.BOTH) {
                double[][] to = face.nodes[local].layers[layer.index];
                for (int plane = 0; plane < to.length; plane++) {
                    if (sums.standIn(layer, plane) == plane) {
                        scatter(layer, plane, layer.sign, to[plane]);
                    }
                }
            }
        }
        for (FaceLoad load : face.loads) {
            for (Layer layer : Layer.BOTH) {
                Value[] data = load.data(layer);
                for (int k = 0; data != null && k < sums.components; k++) {
                    addLoad(data, k, layer, sums.load(load.load()));
                }
            }
        }
    }

    private double[][] shapes(Visit face) {
        return shapes.computeIfAbsent(
                face.shape.order(),
                order -> IntStream.range(0, nodes)
                        .mapToObj(ReferenceElement.lobatto(order)::shape)
                        .toArray(double[][]::new));
    }

    private void addLoad(Value[] data, int component, Layer layer, double[][] to) {
        Visit face = Objects.requireNonNull(visit);
        double[] coefficients = new double[nodes];
        for (int part = 0; part < sums.parts; part++) {
            boolean isLoaded = false;
            Arrays.fill(coefficients, 0);
            for (int local = 0; local < data.length; local++) {
                double datum = part == 0 ? data[local].re(component) : data[local].im(component);
                isLoaded |= datum != 0;
                if (face.shape instanceof QuadFace) {
                    coefficients[local] = datum;
                } else if (datum != 0) {
                    Loops.add(coefficients, datum, shapes(face)[local], nodes);
                }
            }
            if (isLoaded) {
                Loops.combine(integrals, coefficients, moments, count * width);
                // An imaginary datum swaps the parts, and i² = −1.
                for (int at = 0; at < to.length; at++) {
                    scatter(
                            layer,
                            component * to.length + (at ^ part),
                            part == 1 && at % 2 == 0 ? -layer.sign : layer.sign,
                            to[at]);
                }
            }
        }
    }

    private void scatter(Layer layer, int plane, double sign, double[] to) {
        int place = places[layer.index][plane];
        for (int i = 0; i < count; i++) {
            to[targets[i]] += sign * integrals[i * width + place];
        }
    }
}
