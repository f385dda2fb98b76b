package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.ReferenceElement;

/** The integrals of a Green's function against Bernstein's polynomials on one face, for the targets that a tile excepts. */
final class NearSums {
    private final Sums sums;

    /** Each node's shape function in that basis. */
    private final double[][] shapes;

    /** The layer and the index of each plane that is needed, and that no other stands for. */
    private final Layer[] layers;

    private final int[] indices;

    /** For each layer and plane, its place among those. */
    private final int[][] places;

    private final int[] slots = new int[LayerIntegrator.ROOM];

    /** For each polynomial, every plane of each excepted target in turn. */
    private double[][] moments;

    private double[] integrals = {};
    private final double[] coefficients;
    private int width;
    private @Nullable Visit visit;
    private int[] targets = {};
    private int count;

    NearSums(ReferenceElement reference, Sums sums) {
        this.sums = sums;
        shapes = IntStream.range(0, reference.size()).mapToObj(reference::shape).toArray(double[][]::new);
        places = new int[2][sums.components * sums.components * sums.parts];
        layers = new Layer[2 * places[0].length];
        indices = new int[layers.length];
        moments = new double[shapes.length][0];
        coefficients = new double[shapes.length];
    }

    void start(Visit face, Tile tile) {
        visit = face;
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
            moments = new double[shapes.length][integrals.length];
        }
        for (double[] each : moments) {
            Arrays.fill(each, 0, count * width, 0);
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

    /** Adds to each moment of one plane. */
    void add(int target, int place, double[] terms) {
        for (int i = 0; i < terms.length; i++) {
            moments[i][slots[target] + place] += terms[i];
        }
    }

    /** Adds to each moment of every plane, from the terms that start at some lane. */
    void add(int target, double[][] terms, int lane) {
        int slot = slots[target];
        for (int i = 0; i < terms.length; i++) {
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
        for (int local = 0; local < shapes.length; local++) {
            Loops.combine(integrals, shapes[local], moments, count * width);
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

    private void addLoad(Value[] data, int component, Layer layer, double[][] to) {
        for (int part = 0; part < sums.parts; part++) {
            boolean isLoaded = false;
            Arrays.fill(coefficients, 0);
            for (int local = 0; local < data.length; local++) {
                double datum = part == 0 ? data[local].re(component) : data[local].im(component);
                if (datum != 0) {
                    isLoaded = true;
                    Loops.add(coefficients, datum, shapes[local], coefficients.length);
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
