package org.nsbim.assembly.system;

import java.util.List;
import java.util.Objects;
import org.nsbim.api.Complex;
import org.nsbim.api.InfluenceMatrices;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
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

    /** The columns of H, then those of −G, in the mesh's order. Rows are in the order of the model's blocks. */
    private final double[][] columns;

    /** Assembles them. The model has no interfaces and no mirrors. */
    public RawMatrices(Model model, Workers workers) {
        this.model = model;
        components = model.quantity().components();
        parts = model.quantity().isComplex() ? 2 : 1;
        int nodes = model.geometry().faces().mesh().nodeCount();
        columns = new double[2 * nodes * components][nodes * components * parts];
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
        int first = layer * columns.length / 2 + model.geometry().faces().node(face, local) * components;
        for (int k = 0; k < components; k++) {
            columns[first + k][parts * row] += weight.re(k);
            columns[first + k][parts * row + parts - 1] += weight.im(k);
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
        return columns.length / 2;
    }

    @Override
    public Complex h(int row, int column) {
        return entry(row, Objects.checkIndex(column, size()));
    }

    @Override
    public Complex g(int row, int column) {
        return entry(row, size() + Objects.checkIndex(column, size())).times(-1);
    }

    private Complex entry(int row, int column) {
        int at = model.unknowns().block(row / components) * components + row % components;
        return new Complex(columns[column][parts * at], parts == 2 ? columns[column][2 * at + 1] : 0);
    }

    /** Both matrices side by side. */
    private final class Storage implements DenseMatrix {
        @Override
        public int size() {
            return columns.length;
        }

        @Override
        public boolean isComplex() {
            return parts == 2;
        }

        @Override
        public void write(int column, int firstRow, int count, double[] from) {
            System.arraycopy(from, 0, columns[column], parts * firstRow, parts * count);
        }

        @Override
        public void read(int column, int firstRow, int count, double[] into) {
            System.arraycopy(columns[column], parts * firstRow, into, 0, parts * count);
        }
    }
}
