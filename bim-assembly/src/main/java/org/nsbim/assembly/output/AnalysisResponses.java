package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Responses;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;

/** The results of a kernel's analysis: each mode's data, integrated against the response to each load. */
final class AnalysisResponses implements Responses {
    private final Model model;
    private final Analysis analysis;
    private final Symmetry symmetry;
    private final int[] bodies;
    private final int first;

    /** For each mode of each body, its work in each load. */
    private final Complex[][] works;

    /** The unknowns are those of each load. */
    AnalysisResponses(Model model, Analysis analysis, double[][] x) {
        this.model = model;
        this.analysis = analysis;
        symmetry = model.geometry().topology().symmetry();
        bodies = model.loadedBodies();
        first = Walls.firstMode(analysis);
        List<Functional> modes =
                IntStream.range(first, x.length).mapToObj(this::work).toList();
        works = new Complex[modes.size()][x.length];
        for (int load = 0; load < x.length; load++) {
            Trace trace = new Trace(model, x[load], load);
            for (int row = 0; row < works.length; row++) {
                works[row][load] = modes.get(row).apply(trace::total).get(0).times(symmetry.copies());
            }
        }
    }

    /** Returns the work of the other layer against a load's data. */
    private Functional work(int load) {
        Layer prescribed = analysis.prescribesValue() ? Layer.VALUE : Layer.FLUX;
        Value zero = Value.zero(model.quantity().components());
        return Functional.of(
                model.geometry().faces(),
                model.geometry()
                        .topology()
                        .shown(bodies[(load - first) / analysis.modes().size()]),
                prescribed.other(),
                (face, points, i) -> {
                    for (FaceLoad known : model.unknowns().loads(face)) {
                        if (known.load() == load) {
                            return points.interpolate(i, prescribed, Objects.requireNonNull(known.data(prescribed)));
                        }
                    }
                    return zero;
                });
    }

    @Override
    public List<String> bodies() {
        return IntStream.of(bodies)
                .mapToObj(model.geometry().topology().bodies()::name)
                .toList();
    }

    /** Rows are labelled by the body, the mode, or both where there are several of each. */
    @Override
    public Table matrix() {
        List<Analysis.Mode> modes = analysis.modes();
        List<String> labels = bodies().stream()
                .flatMap(body -> modes.stream()
                        .map(mode ->
                                modes.size() == 1 ? body : bodies.length == 1 ? mode.name() : body + "." + mode.name()))
                .toList();
        double[] diagonal = diagonal();
        return Table.matrix(
                        new Quantity(analysis.name(), 1, model.quantity().isComplex()),
                        labels,
                        labels,
                        (row, column) -> Value.of(works[row][first + column]))
                .withScales((row, column) -> Math.sqrt(diagonal[row]) * Math.sqrt(diagonal[column]));
    }

    /** Returns the size of each diagonal entry. One that is nearly zero takes that of its body's other modes. */
    private double[] diagonal() {
        List<Analysis.Mode> modes = analysis.modes();
        double[] units = new double[modes.size()];
        for (int i = 0; i < 9 * units.length; i++) {
            Value sample = modes.get(i / 9)
                    .shape()
                    .at(Vector3.axis(i % 3).times(model.geometry().diameter() / 2), Vector3.axis(i / 3 % 3));
            units[i / 9] += sample.norm() * sample.norm();
        }
        double[] sizes = new double[works.length];
        for (int i = 0; i < sizes.length; i++) {
            for (int mode = 0; mode < units.length; mode++) {
                int j = i - i % units.length + mode;
                double ratio = i == j ? 1 : units[mode] > 0 ? units[i % units.length] / units[mode] : 0;
                sizes[i] = Math.max(sizes[i], ratio * works[j][first + j].abs());
            }
        }
        return sizes;
    }

    @Override
    public Complex backgroundResponse(int row) {
        return first == 0 ? Complex.ZERO : works[row][0];
    }

    @Override
    public Vector3 center(int body) {
        return Walls.center(model.problem(), model.geometry(), bodies[body]);
    }

    @Override
    public Optional<Parameters> parameters(int body) {
        return Walls.keys(model.geometry(), bodies[body])
                .map(model.problem().bodyParameters()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(given -> Parameter.complete(analysis.bodyParameters(), given));
    }

    @Override
    public Value integrate(int body, SurfaceFunction function) {
        Geometry geometry = model.geometry();
        Points points = new Points();
        return IntStream.of(geometry.topology().shown(bodies[body]))
                .mapToObj(face -> {
                    // The rule is exact for a cubic times the normal on a quadratic element.
                    geometry.faces().get(face).rule(4, points);
                    Value[] values = new Value[points.size()];
                    Arrays.setAll(
                            values,
                            i -> symmetry.counted()
                                    .mapToObj(planes -> function.at(
                                            symmetry.reflect(points.pointAt(i).plus(geometry.origin()), planes),
                                            symmetry.turn(points.normalAt(i), planes)))
                                    .reduce(Value::plus)
                                    .orElseThrow());
                    return Value.combination(points.weights(), values);
                })
                .reduce(Value::plus)
                .orElseThrow();
    }

    @Override
    public List<Mirror> mirrors(int body) {
        return symmetry.parting(model.geometry().topology().bodies().cuts(bodies[body]));
    }
}
