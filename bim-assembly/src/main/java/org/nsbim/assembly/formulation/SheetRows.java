package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;

/**
 * The second equation of the sheets within one region. Both sides of a sheet have the same integral equation, for the mean
 * of their values. The rows of the back therefore take its flux through the front's normal:
 *
 * <pre>(q₊ − q₋) / 2 + flux of ∫ (Tᵀ u − Uᵀ q) dS = flux of the background</pre>
 *
 * <p>The integral is a finite part. At a free rim the two values are equal, and the rows there say that instead. A flush
 * face has one set of rows: for each component, its mirror makes one of the two equations empty, so they take the sum.
 */
final class SheetRows {
    /** The least part of a node's unknowns that must be its value, for that to be held at a rim. */
    private static final double FREE = 0.05;

    private final Model model;
    private final Geometry geometry;
    private final Topology topology;
    private final Region region;
    private final Testing testing;
    private final int size;
    private final List<TestPoints> tests = new ArrayList<>();

    /** The back nodes at rims. */
    private final BitSet held = new BitSet();

    SheetRows(Model model, Testing testing, Region region) {
        this.model = model;
        this.testing = testing;
        this.region = region;
        geometry = model.geometry();
        topology = geometry.topology();
        size = model.quantity().components();
        int[] faces = IntStream.of(region.carriers())
                .filter(face -> topology.isReal(face) && topology.isFolded(face))
                .filter(face -> topology.flush(face) == 0
                        || IntStream.range(0, size)
                                .anyMatch(k -> topology.symmetry().vanishes(topology.flush(face), size, k)))
                .toArray();
        if (geometry instanceof MeshGeometry mesh) {
            IntStream.of(faces).filter(face -> topology.flush(face) == 0).forEach(face -> holdRim(mesh, face));
        }
        IntStream.of(faces).forEach(this::addPoints);
    }

    /** Cells have no nodes on a rim. There the flux of a jump that does not vanish holds it. */
    private void holdRim(MeshGeometry mesh, int face) {
        for (int i = 0; i < 3 * topology.size(face); i++) {
            int node = topology.node(topology.opposite(face), i / 3);
            if (ReferenceElement.lobatto(mesh.welded().order()).isOnEdge(i / 3, i % 3)
                    && mesh.split().edges().isOpen(3 * face + i % 3)
                    && isFree(node)) {
                held.set(node);
            }
        }
    }

    private boolean isFree(int node) {
        return Stream.of(model.unknowns().links(node))
                .filter(link -> link.block() == model.unknowns().block(node))
                .map(Link::value)
                .anyMatch(gain -> gain != null
                        && IntStream.range(0, size)
                                .allMatch(k -> gain.get(k * size + k).abs() > FREE));
    }

    private int owner(int face) {
        return topology.flush(face) == 0 ? topology.opposite(face) : face;
    }

    /** The spacing over the modulus brings a flux to the unit of the value. */
    private void addPoints(int face) {
        TestPoints own = testing.on(face).orElseThrow();
        int[] nodes = IntStream.range(0, topology.size(face))
                .map(local -> topology.node(owner(face), local))
                .toArray();
        int[] locals = IntStream.range(0, nodes.length)
                .filter(local -> !held.get(nodes[local]))
                .toArray();
        if (locals.length > 0) {
            tests.add(new TestPoints(
                    own.targets(),
                    IntStream.of(locals).map(local -> testing.row(nodes[local])).toArray(),
                    IntStream.of(locals)
                            .mapToObj(local -> {
                                double scale = geometry.spacing(nodes[local]) / region.modulus();
                                return Arrays.stream(own.weights()[local])
                                        .map(weight -> weight * scale)
                                        .toArray();
                            })
                            .toArray(double[][]::new),
                    Complex.ONE));
        }
    }

    /** Returns the integrals: those of the derivative along each axis, and of the pressure, each with its share of the flux. */
    List<Equations> equations() {
        if (tests.isEmpty()) {
            return List.of();
        }
        double length = Math.sqrt(tests.stream()
                .mapToDouble(test ->
                        geometry.faces().get(test.targets().get(0).face()).area())
                .sum());
        FluxLaw law = FluxLaw.of(region, size, length / Math.sqrt(tests.size()));

        List<Equations> all = new ArrayList<>();
        for (int k = 0; k < law.terms(); k++) {
            int term = k;
            boolean isPressure = term == FluxLaw.PRESSURE;
            double unit = isPressure ? 1 / region.modulus() : 1;
            List<TestPoints> mixed = tests.stream()
                    .map(test -> new TestPoints(
                            test.targets(),
                            test.rows(),
                            test.weights(),
                            Complex.ONE,
                            test.targets().stream()
                                    .map(target -> law.matrix(term, testing.normal(target))
                                            .times(unit))
                                    .toList()))
                    .filter(test ->
                            test.mixing().stream().anyMatch(matrix -> matrix.norm() > 1e-13 * unit * region.modulus()))
                    .toList();
            if (!mixed.isEmpty()) {
                List<Green> parts = (isPressure ? region.pressures() : region.greens())
                        .stream()
                                .map(part -> part.with(part.rules().forFiniteParts()))
                                .map(part -> isPressure ? part : SourceDerivative.of(model.quantity(), part, term))
                                .toList();
                all.addAll(Equations.ofParts(
                        region,
                        parts,
                        size,
                        mixed,
                        Equations.Kind.ADDED,
                        state -> Algebra.of(
                                size,
                                i -> isPressure
                                        ? state.pressure()
                                        : state.gradient().get(3 * i + term)),
                        length * unit));
            }
        }
        return all;
    }

    /** Writes the terms that are no integrals, given those of the constants in every row. */
    void write(double[][] constants, SubtractionTerms.Sink sink) {
        BitSet levelled = new BitSet();
        boolean admitsConstants = !tests.isEmpty() && region.admitsConstants();
        for (TestPoints test : tests) {
            int face = test.targets().get(0).face();
            List<double[]> shapes = test.targets().stream()
                    .map(target -> geometry.faces().get(face).values(Layer.FLUX, target.xi(), target.eta()))
                    .toList();
            for (int i = 0; i < test.rows().length; i++) {
                int row = test.rows()[i];
                for (int local = 0; local < topology.size(face); local++) {
                    double half = 0;
                    for (int k = 0; k < shapes.size(); k++) {
                        half += test.weights()[i][k] * shapes.get(k)[local] / 2;
                    }
                    addDifference(row, face, local, Layer.FLUX, half, sink);
                }
                // A constant has no flux. The integral equation of a flush face has made up for it already.
                if (admitsConstants && topology.flush(face) == 0 && !levelled.get(row)) {
                    levelled.set(row);
                    SubtractionTerms.add(
                            row,
                            owner(face),
                            topology.local(owner(face), model.unknowns().node(row / size)),
                            Layer.VALUE,
                            SubtractionTerms.ofConstants(model.quantity(), constants, row)
                                    .times(-1),
                            sink);
                }
            }
        }
        held.stream().forEach(node -> {
            int back = IntStream.of(topology.fan(node))
                    .filter(topology::isReal)
                    .findFirst()
                    .orElseThrow();
            addDifference(testing.row(node), topology.opposite(back), topology.local(back, node), Layer.VALUE, 1, sink);
        });
    }

    private void addDifference(int row, int face, int local, Layer layer, double factor, SubtractionTerms.Sink sink) {
        SubtractionTerms.add(row, face, local, layer, Algebra.identity(size, factor), sink);
        SubtractionTerms.addBehind(topology, row, face, local, layer, Algebra.identity(size, -factor), sink);
    }
}
