package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Answer;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.api.ErrorEstimate;
import org.nsbim.api.Errors;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Refinement;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;

/**
 * Known fields outside the unit sphere: the value is gain·(x + iy) or gain·(x, y, z), and the flux is twice that. It
 * derives {@code level}, which is ln(1 + z) and so minus infinity at the south pole, and a tensor {@code strain}.
 */
record PlantedSolution(Problem problem) implements Solution {
    private Value valueAt(Vector3 p) {
        return (problem.kernel().value().isComplex() ? Value.of(new Complex(p.x(), p.y())) : Value.of(p))
                .times(problem.parameters().real("gain"));
    }

    private List<Field> fieldsAt(int size, IntFunction<Vector3> points) {
        Kernel kernel = problem.kernel();
        Map<Quantity, Function<Vector3, Value>> formulas = new LinkedHashMap<>();
        formulas.put(kernel.value(), this::valueAt);
        formulas.put(kernel.flux(), p -> valueAt(p).times(2));
        formulas.put(Quantity.scalar("level"), p -> Value.of(Math.log(Math.max(0, 1 + p.z()))));
        formulas.put(Quantity.tensor("strain"), p -> Value.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
        return formulas.entrySet().stream()
                .map(formula -> Field.of(
                        formula.getKey(),
                        size,
                        i -> formula.getValue()
                                .apply(points.apply(i))
                                .times(isOutside(points.apply(i)) ? 1 : Double.NaN)))
                .toList();
    }

    private static boolean isOutside(Vector3 point) {
        return point.norm() > 0.999;
    }

    @Override
    public Mesh mesh() {
        return problem.mesh();
    }

    @Override
    public SurfaceSamples boundary() {
        return new Boundary(mesh(), fieldsAt(mesh().nodeCount(), mesh()::node));
    }

    @Override
    public Map<String, Totals> surfaces() {
        Value mean = valueAt(new Vector3(1, 2, 1e-13));
        Optional<Value> force = Optional.of(mean.times(-8)).filter(value -> value.size() == 3);
        return Map.of(
                mesh().surfaces().get(0).name(),
                new Sums(
                        4,
                        Map.of(
                                problem.kernel().value().name(),
                                mean.times(4),
                                problem.kernel().flux().name(),
                                mean.times(8)),
                        force,
                        force.map(f -> f.times(1e-14))));
    }

    @Override
    public Map<String, Motion> motions() {
        return problem.kernel().value().components() == 3
                ? Map.of("ball", new Motion(Value.of(0, 0, 2), Optional.of(Value.of(0.5, 0, 0))))
                : Map.of();
    }

    /** The transfer analysis gives a matrix of gain·(i + j·√−1) with a row for each probe, and a list of vectors. Any other gives a complex matrix for two bodies. */
    @Override
    public Map<String, Table> tables() {
        if (problem.analysis().isEmpty()) {
            return Map.of();
        }
        String analysis = problem.analysis().get();
        if (!analysis.equals(Problem.TRANSFER)) {
            double[] imaginary = {0.5, 0, -1, 8};
            return Map.of(
                    analysis,
                    Table.matrix(
                            Quantity.scalar(analysis).complex(),
                            List.of("a", "b"),
                            List.of("a", "b"),
                            (i, j) -> Value.of(new Complex(1 + 2 * i + j, imaginary[2 * i + j]))));
        }
        double gain = problem.parameters().real("gain");
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put(
                Problem.TRANSFER,
                Table.matrix(
                        problem.kernel().value(),
                        IntStream.range(0, problem.probes().size())
                                .mapToObj(i -> "p" + i)
                                .toList(),
                        List.of("a", "=b"),
                        (i, j) -> Value.of(new Complex(gain * i, gain * j))));
        tables.put("lift", Table.list(Quantity.vector("lift"), List.of("ball"), i -> Value.of(1, 2, gain)));
        return tables;
    }

    private static Answer answer(Field values, List<Integer> shape, String... keys) {
        return new Answer(
                new AnswerPath(List.of(keys), shape, values.quantity().components()),
                values,
                any -> 0,
                Optional.empty(),
                Optional.empty());
    }

    private Answer answer(Value value, String... keys) {
        return answer(Field.of(problem.kernel().value(), 1, any -> value), List.of(), keys);
    }

    private static Answer number(double number, String... keys) {
        return answer(Field.of(Quantity.scalar("number"), new double[] {number}), List.of(), keys);
    }

    private Answer peak(Field field, ToDoubleFunction<Value> size) {
        int node = IntStream.range(0, field.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> size.applyAsDouble(field.get(i))))
                .orElseThrow();
        Answer peak = number(
                size.applyAsDouble(field.get(node)), "peaks", field.quantity().name(), "value");
        return new Answer(
                peak.path(),
                peak.values(),
                peak.scale(),
                Optional.empty(),
                Optional.of(new Answer.Place(mesh().node(node), boundary().surface(node))));
    }

    @Override
    public List<Answer> answers(Monitor monitor) {
        List<Answer> all = new ArrayList<>();
        String each = AnswerPath.INDEX;
        tables().forEach((name, table) -> all.add(
                table.columns().isEmpty()
                        ? answer(table.entries(), List.of(table.rows().size()), "results", name, each)
                        : answer(
                                table.entries(),
                                List.of(table.rows().size(), table.columns().size()),
                                "results",
                                name,
                                "matrix",
                                each,
                                each)));
        results().forEach((name, result) -> all.add(number(result, "results", name)));
        motions()
                .forEach((name, motion) -> all.addAll(List.of(
                        answer(motion.translation(), "bodies", name, "velocity"),
                        answer(motion.rotation().orElseThrow(), "bodies", name, "angular_velocity"))));
        all.add(peak(boundary().field("level"), Value::scalar));
        all.add(peak(boundary().fields().get(0), Value::norm));
        surfaces().forEach((name, totals) -> {
            all.add(number(totals.area(), "surfaces", name, "area"));
            for (Quantity quantity :
                    List.of(problem.kernel().value(), problem.kernel().flux())) {
                all.add(answer(totals.mean(quantity.name()), "surfaces", name, "mean", quantity.name()));
                all.add(answer(totals.integral(quantity.name()), "surfaces", name, "integral", quantity.name()));
            }
            totals.force().ifPresent(force -> all.add(answer(force, "surfaces", name, "force")));
            totals.torque().ifPresent(torque -> all.add(answer(torque, "surfaces", name, "torque")));
        });
        if (!problem.farField().isEmpty()) {
            all.add(answer(
                    farField(problem.farField()), List.of(problem.farField().size()), "far_field", each, "amplitude"));
        }
        if (!problem.probes().isEmpty()) {
            probe(problem.probes())
                    .fields()
                    .forEach(field -> all.add(answer(
                            field,
                            List.of(field.size()),
                            "probes",
                            each,
                            field.quantity().name())));
        }
        return all;
    }

    @Override
    public Samples atNodes(Mesh mesh) {
        return probe(IntStream.range(0, mesh.nodeCount()).mapToObj(mesh::node).toList());
    }

    @Override
    public Samples onElements(Mesh mesh) {
        return probe(IntStream.range(0, mesh.elementCount())
                .mapToObj(i -> mesh.node(mesh.nodeOf(i, 0)))
                .toList());
    }

    @Override
    public Optional<ErrorEstimate> errorEstimate() {
        return Optional.empty();
    }

    @Override
    public Optional<Errors> errors() {
        return Optional.empty();
    }

    @Override
    public Optional<Refinement> refinement() {
        return Optional.empty();
    }

    @Override
    public Map<String, Vector3> centers() {
        return problem.analysis().isEmpty() ? Map.of() : Map.of("ball", new Vector3(0, 0, 0.5));
    }

    @Override
    public Map<String, Double> results() {
        return Map.of("power", Math.pow(problem.parameters().real("gain"), 2));
    }

    @Override
    public Samples probe(List<Vector3> points, Monitor monitor) {
        return new Points(points, fieldsAt(points.size(), points::get));
    }

    @Override
    public Field farField(List<Vector3> directions) {
        return Field.of(problem.kernel().value(), directions.size(), i -> valueAt(directions.get(i)));
    }

    @Override
    public Statistics statistics() {
        return new Statistics(mesh().nodeCount(), "direct", "planted", Settings.Operator.DENSE, 0, 1e-15, 0.25, 0.5);
    }

    @Override
    public Map<String, Solution> loadCases() {
        return Map.of();
    }

    @Override
    public List<String> warnings() {
        return List.of("Nothing was solved.");
    }

    private record Boundary(Mesh mesh, List<Field> fields) implements SurfaceSamples {
        @Override
        public Vector3 normal(int index) {
            return point(index).times(-1);
        }

        @Override
        public boolean hasSingularEdge() {
            return false;
        }

        @Override
        public boolean isEdge(int element, int side) {
            return false;
        }

        @Override
        public String surface(int index) {
            return mesh.surfaces().get(0).name();
        }
    }

    private record Points(List<Vector3> points, List<Field> fields) implements Samples {
        @Override
        public int size() {
            return points.size();
        }

        @Override
        public Vector3 point(int index) {
            return points.get(index);
        }

        @Override
        public boolean inDomain(int index) {
            return isOutside(points.get(index));
        }
    }

    private record Sums(double area, Map<String, Value> integrals, Optional<Value> force, Optional<Value> torque)
            implements Totals {
        @Override
        public Optional<Value> flowRate() {
            return Optional.empty();
        }

        @Override
        public Role role() {
            return Role.HELD;
        }

        @Override
        public List<Mirror> cuts() {
            return List.of();
        }
    }
}
