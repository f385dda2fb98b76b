package org.nsbim.assembly.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.Mesh;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.topology.ElementTree;

/** H and G: the system of a model in which both the value and the flux of every node are unknown. */
public final class RawMatrices implements InfluenceMatrices {
    private final Model model;
    private final int components;
    private final int parts;
    private final Vector3[] normals;

    /** H, then −G. Columns are in the mesh's order, and rows in that of the model's blocks. */
    private final HeapMatrix[] layers = new HeapMatrix[2];

    /** Assembles them. The model has no interfaces and no mirrors. */
    public RawMatrices(Model model, Workers workers) {
        this.model = model;
        normals = model.geometry().mesh().normalsOfCut();
        components = model.quantity().components();
        parts = model.quantity().isComplex() ? 2 : 1;
        int nodes = model.geometry().topology().nodeCount();
        Arrays.setAll(layers, layer -> new HeapMatrix(nodes * components, parts == 2));
        Value one = Algebra.identity(components, 1);
        Densities both =
                Densities.unloaded(node -> new Link[] {new Link(node, one, null), new Link(nodes + node, null, one)});
        Rows rows = new Rows(model, Settings.Rows.NODES, false);
        List<Equations> collocated =
                rows.equations().stream().filter(Equations::isBoundary).toList();
        double[][] constants = rows.newIntegrals();
        new DenseAssembly(model, rows)
                .integrate(
                        "assembling",
                        new Storage(),
                        constants,
                        each -> rows.withConstants(each, both),
                        collocated,
                        workers);
        for (Equations each : collocated) {
            workers.forEach(
                    "subtracting",
                    each.tests().size(),
                    () -> rows.subtraction(each.region()),
                    (terms, i) -> terms.write(each.tests().get(i), constants, this::add));
        }
        toEvenNodes();
    }

    /** The columns are those of values at the Lobatto nodes, each of which is a sum over the mesh's own nodes. */
    private void toEvenNodes() {
        Topology topology = model.geometry().topology();
        int order = model.geometry().faces().order();
        if (order <= 2) {
            return;
        }
        double[][] weights = ReferenceElement.even(order).valuesAt(ReferenceElement.lobatto(order));
        for (int layer = 0; layer < 2; layer++) {
            HeapMatrix even = new HeapMatrix(size(), parts == 2);
            for (int node = 0; node < topology.nodeCount(); node++) {
                int face = topology.fan(node)[0];
                double[] shares = weights[topology.local(face, node)];
                for (int i = 0; i < shares.length * components; i++) {
                    Columns.add(
                            even.column(topology.node(face, i / components) * components + i % components),
                            shares[i / components],
                            layers[layer].column(node * components + i % components));
                }
            }
            layers[layer] = even;
        }
    }

    private void add(int row, int face, int local, Layer layer, Value weight) {
        int first = model.geometry().topology().node(face, local) * components;
        for (int k = 0; k < components; k++) {
            double[] column = layers[layer.index].column(first + k);
            column[parts * row] += weight.re(k);
            column[parts * row + parts - 1] += weight.im(k);
        }
    }

    @Override
    public Mesh mesh() {
        return model.geometry().mesh().cut();
    }

    @Override
    public Vector3 normal(int node) {
        return normals[node];
    }

    @Override
    public int size() {
        return layers[0].size();
    }

    @Override
    public boolean isComplex() {
        return parts == 2;
    }

    @Override
    public int[] givenNodes() {
        Mesh given = model.problem().mesh();
        Mesh own = mesh();
        ElementTree tree = ElementTree.of(given);
        return Vector3.listOf(own.coordinates()).stream()
                .mapToInt(point -> {
                    int element = tree.nearest(point).element();
                    return IntStream.range(0, given.nodesPerElement())
                            .mapToObj(local -> given.nodeOf(element, local))
                            .min(Comparator.comparingDouble(
                                    node -> given.node(node).minus(point).norm()))
                            .orElseThrow();
                })
                .toArray();
    }

    @Override
    public Complex h(int row, int column) {
        return entry(row, layers[0].column(column));
    }

    @Override
    public Complex g(int row, int column) {
        return entry(row, layers[1].column(column)).times(-1);
    }

    private Complex entry(int row, double[] column) {
        int at = model.unknowns().block(row / components) * components + row % components;
        return new Complex(column[parts * at], parts == 2 ? column[2 * at + 1] : 0);
    }

    /** Both matrices side by side. */
    private final class Storage implements DenseMatrix {
        @Override
        public int size() {
            return layers[0].size();
        }

        @Override
        public boolean isComplex() {
            return parts == 2;
        }

        @Override
        public void write(int column, int firstRow, int count, double[] from) {
            layers[column / size()].write(column % size(), firstRow, count, from);
        }

        @Override
        public void read(int column, int firstRow, int count, double[] into) {
            layers[column / size()].read(column % size(), firstRow, count, into);
        }
    }
}
