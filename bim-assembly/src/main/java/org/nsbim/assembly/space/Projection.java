package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Complex;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/**
 * Data on some real faces, and the polynomials that are nearest to them in the mean square. Those have the data's total
 * and moments, whatever lies between the nodes. They are found as a correction to the values at the nodes, so data that the
 * faces hold exactly stay as they are, and constants cost nothing.
 */
public final class Projection {
    /** A rest below this part of the data is rounding. */
    private static final double ROUNDING = 1e-13;

    /** Data are wholly rough on a face if its nodes miss this part of their range there. A jump leaves more. */
    private static final double ROUGH = 0.1;

    private final Geometry geometry;
    private final Topology topology;
    private final int[] faces;
    private final int[] nodes;
    private final Layer layer;
    private final Function<DataPoint, Value> data;
    private final Value[] given;
    private final Value[][] polynomials;
    private final double[][] missed;
    private final double[][] tallest;
    private final double[] roughness;
    private final DataPoint.Notes notes = new DataPoint.Notes();
    private boolean isCorrected;

    private Projection(Geometry geometry, int[] faces, Layer layer, Function<DataPoint, Value> data) {
        this.geometry = geometry;
        this.faces = faces;
        this.layer = layer;
        this.data = data;
        topology = geometry.topology();
        nodes = topology.nodesOf(faces);
        given = IntStream.of(nodes).mapToObj(this::atNode).toArray(Value[]::new);
        polynomials = IntStream.of(faces).mapToObj(this::throughNodes).toArray(Value[][]::new);
        missed = new double[faces.length][];
        Arrays.fill(missed, new double[given.length == 0 ? 0 : given[0].size()]);
        tallest = missed.clone();
        roughness = new double[faces.length];
    }

    /** Takes data at the nodes alone. Those of a value take the nodes' normals, and those of a flux the faces'. */
    public static Projection atNodes(Geometry geometry, int[] faces, Layer layer, Function<DataPoint, Value> data) {
        return new Projection(geometry, faces, layer, data);
    }

    /** Integrates data to the tolerance of some settings, unless they are constant or are given by nodes. */
    public static Projection of(
            Geometry geometry,
            int[] faces,
            Layer layer,
            Function<DataPoint, Value> data,
            Settings settings,
            Monitor monitor) {
        Projection projection = new Projection(geometry, faces, layer, data);
        DataPoint.Notes notes = projection.notes;
        if ((notes.usesPlace || notes.usesNormal)
                && (!notes.isNodal || notes.levels.length > 0 || Double.isFinite(notes.detail))) {
            try (Workers workers = new Workers(settings.threads(), monitor)) {
                projection.correct(settings.tolerance(), workers);
            }
        }
        return projection;
    }

    private Value atNode(int node) {
        DataPoint point = new DataPoint(NodePoint.of(geometry, node));
        Value value = data.apply(point);
        notes.add(point.notes);
        if (!point.notes.usesFace) {
            return value;
        }
        int[] fan = IntStream.of(topology.fan(node)).filter(topology::isReal).toArray();
        double[] areas = IntStream.of(fan)
                .mapToDouble(face -> geometry.faces().get(face).area())
                .toArray();
        return Value.combination(
                MathArrays.normalizeArray(areas, 1),
                IntStream.of(fan)
                        .mapToObj(face -> in(face, node, geometry.normal(node)))
                        .toArray(Value[]::new));
    }

    private Value in(int face, int node, Vector3 normal) {
        return data.apply(new DataPoint(new NodePoint(geometry, node, face, normal)));
    }

    /** A faceted surface is the polyhedron that it describes, so a flux takes each facet's own normal. */
    private Value[] throughNodes(int face) {
        Face facet = notes.usesNormal
                        && layer == Layer.FLUX
                        && !topology.surface(face).isSmooth()
                ? geometry.faces().get(face)
                : null;
        Value[] values = new Value[topology.size(face)];
        Arrays.setAll(values, local -> {
            int node = topology.node(face, local);
            if (facet != null) {
                return in(face, node, facet.normal(facet.xi(local), facet.eta(local)));
            }
            return notes.usesFace ? in(face, node, geometry.normal(node)) : given(node);
        });
        return values;
    }

    private void correct(double tolerance, Workers workers) {
        Map<Integer, Double> known = new ConcurrentHashMap<>();
        IntToDoubleFunction curvatures = node ->
                known.computeIfAbsent(node, any -> NodePoint.of(geometry, node).curvature());
        List<FaceData> all = IntStream.range(0, faces.length)
                .mapToObj(i ->
                        new FaceData(geometry, faces[i], data, curvatures, polynomials[i], notes.levels.length, layer))
                .toList();
        int[] varying = IntStream.range(0, faces.length)
                .filter(i -> notes.usesPlace || all.get(i).turns())
                .toArray();
        List<FaceData.Sums> sums =
                DataIntegrals.of(IntStream.of(varying).mapToObj(all::get).toList(), tolerance, workers);
        double largest = Stream.of(given).mapToDouble(Value::norm).max().orElse(0);
        int[] unheld = IntStream.range(0, varying.length)
                .filter(k -> StatUtils.sum(sums.get(k).squares) > Math.pow(ROUNDING * largest, 2) * sums.get(k).area)
                .toArray();
        Mass mass = Mass.of(
                geometry.faces(),
                IntStream.of(unheld).map(k -> faces[varying[k]]).toArray());
        workers.forEach(unheld.length, j -> {
            int face = varying[unheld[j]];
            FaceData.Sums own = sums.get(unheld[j]);
            double range = Stream.of(polynomials[face])
                    .mapToDouble(value -> value.minus(polynomials[face][0]).norm())
                    .max()
                    .orElseThrow();
            roughness[face] = Math.min(1, StatUtils.sum(own.squares) / own.area / Math.pow(ROUGH * range, 2));
            double[][] corrections = mass.fit(j, own.moments);
            Arrays.setAll(polynomials[face], local -> plus(polynomials[face][local], corrections, local));
            missed[face] = byComponent(part -> Math.max(0, own.squares[part] - mass.square(j, corrections[part])));
            tallest[face] = DoubleStream.of(byComponent(part -> Math.pow(own.tallest[part], 2)))
                    .map(Math::sqrt)
                    .toArray();
        });
        isCorrected = unheld.length > 0;
    }

    private static Value plus(Value value, double[][] parts, int index) {
        return value.plus(Algebra.of(value.size(), i -> new Complex(parts[2 * i][index], parts[2 * i + 1][index])));
    }

    private double[] byComponent(IntToDoubleFunction ofPart) {
        return IntStream.range(0, given[0].size())
                .mapToDouble(i -> ofPart.applyAsDouble(2 * i) + ofPart.applyAsDouble(2 * i + 1))
                .toArray();
    }

    /** Returns the layer that the data are of. */
    Layer layer() {
        return layer;
    }

    /** Returns its faces. */
    public int[] faces() {
        return faces;
    }

    /** Returns the data at one of their nodes. Where they jump between the faces there, it is the mean by area. */
    public Value given(int node) {
        return given[Arrays.binarySearch(nodes, node)];
    }

    /** Returns whether the data differ from the polynomials through their values at the nodes. */
    public boolean isCorrected() {
        return isCorrected;
    }

    /** Returns the nearest polynomial on each face. They may jump between faces, as a flux may. */
    public Fit apart() {
        return new Fit(polynomials, missed, tallest);
    }

    /**
     * Returns a continuous function with the same total, as a value needs.
     *
     * @param hasParity whether the data change their sign in a mirror as the solution does
     */
    public Fit continuous(boolean hasParity) {
        if (!isCorrected) {
            return new Fit(onFaces(this::given), missed, tallest);
        }
        Seamless seamless = new Seamless(geometry, faces, nodes, given, roughness);
        double[][] corrections = new double[2 * given[0].size()][nodes.length];
        double[][] lost = new double[corrections.length][faces.length];
        for (int part = 0; part < corrections.length; part++) {
            int own = part;
            double[][] rests = new double[faces.length][];
            Arrays.setAll(
                    rests,
                    face -> IntStream.range(0, polynomials[face].length)
                            .mapToDouble(local -> FaceData.part(polynomials[face][local], own)
                                    - FaceData.part(given(topology.node(faces[face], local)), own))
                            .toArray());
            if (Stream.of(rests).flatMapToDouble(Arrays::stream).anyMatch(rest -> rest != 0)) {
                seamless.correct(rests, node -> hasParity && vanishes(node, own / 2), corrections[part], lost[part]);
            }
        }
        Value[] values = new Value[nodes.length];
        Arrays.setAll(values, i -> plus(given[i], corrections, i));
        double[][] all = new double[faces.length][];
        Arrays.setAll(all, face -> MathArrays.ebeAdd(missed[face], byComponent(part -> lost[part][face])));
        return new Fit(onFaces(node -> values[Arrays.binarySearch(nodes, node)]), all, tallest);
    }

    /** Returns a fit with other values at the nodes, which is said to miss what another does. */
    public Fit with(IntFunction<Value> atNode, Fit other) {
        return other.withValues(onFaces(atNode));
    }

    private Value[][] onFaces(IntFunction<Value> atNode) {
        Value[][] values = new Value[faces.length][];
        for (int i = 0; i < faces.length; i++) {
            values[i] = new Value[topology.size(faces[i])];
            for (int local = 0; local < values[i].length; local++) {
                values[i][local] = atNode.apply(topology.node(faces[i], local));
            }
        }
        return values;
    }

    private boolean vanishes(int node, int component) {
        Symmetry symmetry = topology.symmetry();
        return symmetry.vanishes(symmetry.planesThroughNode(topology.front(node)), given[0].size(), component);
    }
}
