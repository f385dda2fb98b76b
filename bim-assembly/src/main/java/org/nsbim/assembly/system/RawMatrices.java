package org.nsbim.assembly.system;

import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Model;

/** H and G: the system of a model in which both the value and the flux of every node are unknown. */
public final class RawMatrices implements InfluenceMatrices {
    private final Model model;
    private final int components;
    private final int parts;

    /** H, then −G. Columns are in the mesh's order, and rows in that of the model's blocks. */
    private final HeapMatrix[] layers = new HeapMatrix[2];

    /** Assembles them. The model has no interfaces and no mirrors. */
    public RawMatrices(Model model, Workers workers) {
        this.model = model;
        components = model.quantity().components();
        parts = model.quantity().isComplex() ? 2 : 1;
        int nodes = model.geometry().faces().mesh().nodeCount();
        Arrays.setAll(layers, layer -> new HeapMatrix(nodes * components, parts == 2));
        Value one = Algebra.identity(components, 1);
        Densities both = new Densities() {
            @Override
            public Link[] links(int node) {
                return new Link[] {new Link(node, one, null), new Link(nodes + node, null, one)};
            }

            @Override
            public FaceLoad[] loads(int face) {
                return FaceLoad.NONE;
            }

            @Override
            public int loadCount() {
                return 0;
            }
        };
        Rows rows = new Rows(model, false);
        List<Equations> collocated = rows.equations().stream()
                .filter(each -> each.firstRow() < nodes * components)
                .toList();
        double[][] constants = new DenseAssembly(model, rows).integrate(new Storage(), both, collocated, workers);
        for (Equations each : collocated) {
            workers.forEach(
                    "subtracting",
                    each.targets().size(),
                    () -> new Diagonal(model, each, constants),
                    (diagonal, i) -> diagonal.write(i, this::add));
        }
    }

    private void add(int row, int face, int local, int layer, Value weight) {
        int first = model.geometry().faces().node(face, local) * components;
        for (int k = 0; k < components; k++) {
            double[] column = layers[layer].column(first + k);
            column[parts * row] += weight.re(k);
            column[parts * row + parts - 1] += weight.im(k);
        }
    }

    @Override
    public Mesh mesh() {
        return model.geometry().split().mesh();
    }

    @Override
    public Vector3 normal(int node) {
        return model.geometry().normal(node);
    }

    @Override
    public int size() {
        return layers[0].size();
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
