package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.CrowdedRule;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * Some shapes on a square, with their densities at the nodes of its grid.
 *
 * @param shapes the shapes
 * @param densities for each kind that they have, the density of each shape
 * @param line what more there is to know, if they are jumps along a side
 */
record Group(ColumnShapes shapes, Map<Kind, double[][]> densities, Optional<Line> line) {

    /**
     * The curl of a jump is a density on a line. The one on the grid has the same moments, and stands for it from afar.
     *
     * @param side the side
     * @param weights for each kind and shape, the weights on a potential at the points of the outer rule along that side
     */
    record Line(GridSide side, Map<Kind, double[][]> weights) {}

    /** Returns that of a value, given at the nodes of a square's face. */
    static Group ofValue(DensityGrid square, ColumnShapes shapes) {
        QuadFace grid = square.grid;
        int count = grid.axis(1).size();
        double[][] values = sampled(square, Layer.VALUE, shapes);
        Map<Kind, double[][]> densities = curls(shapes.count(), grid.size());
        for (int node = 0; node < grid.size(); node++) {
            double[] byU = grid.axis(0).slopes(grid.xi(node));
            double[] byV = grid.axis(1).slopes(grid.eta(node));
            Vector3 first = square.tangent(grid.xi(node), grid.eta(node), 0).times(square.side);
            Vector3 second = square.tangent(grid.xi(node), grid.eta(node), 1).times(square.side);
            for (int shape = 0; shape < values.length; shape++) {
                double alongU = 0;
                double alongV = 0;
                for (int k = 0; k < byU.length; k++) {
                    alongU += byU[k] * values[shape][k * count + node % count];
                }
                for (int k = 0; k < count; k++) {
                    alongV += byV[k] * values[shape][node - node % count + k];
                }
                Vector3 curl = second.times(alongU).minus(first.times(alongV));
                for (int axis = 0; axis < 3; axis++) {
                    Objects.requireNonNull(densities.get(Kind.CURLS.get(axis)))[shape][node] = curl.get(axis);
                }
            }
        }
        densities.put(Kind.VALUE, values);
        return new Group(shapes, densities, Optional.empty());
    }

    /** Returns that of a flux. */
    static Group ofFlux(DensityGrid square, ColumnShapes shapes) {
        QuadFace grid = square.grid;
        double[][] values = sampled(square, Layer.FLUX, shapes);
        double[] jacobians = new double[grid.size()];
        Arrays.setAll(jacobians, node -> grid.jacobian(grid.xi(node), grid.eta(node)) / grid.slope(node));
        Stream.of(values).forEach(shape -> Loops.multiply(shape, jacobians, 0, shape.length));
        return new Group(shapes, Map.of(Kind.FLUX, values), Optional.empty());
    }

    /** Returns that of some jumps, given the outer rule along their side. */
    static Group ofJumps(Jumps jumps, CrowdedRule outer) {
        GridSide side = jumps.side;
        DensityGrid square = side.square();
        int count = square.grid.axis(1).size();
        ColumnShapes shapes = jumps.shapes;
        Map<Kind, double[][]> densities = curls(shapes.count(), square.grid.size());
        Map<Kind, double[][]> weights = curls(shapes.count(), outer.line().size());
        double[] atEnd = square.grid.axis(side.across()).values(Layer.VALUE, side.end());
        for (int point = 0; point < jumps.places.length; point++) {
            double[] along = side.axis().values(Layer.VALUE, jumps.places[point]);
            double[] lifted = new double[square.grid.size()];
            Arrays.setAll(
                    lifted,
                    node -> (side.across() == 0
                                    ? atEnd[node / count] * along[node % count]
                                    : along[node / count] * atEnd[node % count])
                            / square.share(node));
            double[] traced = outer.at(jumps.places[point]);
            for (int i = 0; i < 3 * shapes.count(); i++) {
                double strength = jumps.steps[point].get(i % 3) * shapes.values.get(i / 3)[point];
                Columns.add(Objects.requireNonNull(densities.get(Kind.CURLS.get(i % 3)))[i / 3], strength, lifted);
                Columns.add(Objects.requireNonNull(weights.get(Kind.CURLS.get(i % 3)))[i / 3], strength, traced);
            }
        }
        return new Group(shapes, densities, Optional.of(new Line(side, weights)));
    }

    private static Map<Kind, double[][]> curls(int shapes, int length) {
        Map<Kind, double[][]> all = new EnumMap<>(Kind.class);
        Kind.CURLS.forEach(kind -> all.put(kind, Columns.zero(shapes, length)));
        return all;
    }

    private static double[][] sampled(DensityGrid square, Layer layer, ColumnShapes shapes) {
        double[][] values = Columns.zero(shapes.count(), square.grid.size());
        for (int node = 0; node < square.grid.size(); node++) {
            double[] own = square.shapes(layer, square.grid.xi(node), square.grid.eta(node));
            for (int shape = 0; shape < values.length; shape++) {
                values[shape][node] = Loops.dot(own, shapes.values.get(shape));
            }
        }
        return values;
    }
}
