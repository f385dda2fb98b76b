package org.nsbim.assembly.conditions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.space.DataPoint;
import org.nsbim.assembly.space.Fit;
import org.nsbim.assembly.space.Projection;
import org.nsbim.assembly.space.Shortfall;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Layer;

/**
 * The relation a·u + b·q = c on a wall, as its nodes hold it. Where a / b varies between the nodes, that ratio and c / b are
 * projected alike. So a small cooled patch draws its whole flux, and draws none at the ambient value.
 */
final class Relation {
    private final Geometry geometry;
    private final Wall wall;
    private final Settings settings;
    private final Monitor monitor;
    private final int[] nodes;
    private final Value[] a;
    private final Value[] b;
    private final NodeCondition[] conditions;
    private final Layer layer;
    private boolean varies;

    /** Whether b is zero at some point. Any thread may find that. */
    private volatile boolean isHeldSomewhere;

    /** Takes the coefficients at the nodes. */
    Relation(Geometry geometry, Wall wall, Settings settings, Monitor monitor) {
        this.geometry = geometry;
        this.wall = wall;
        this.settings = settings;
        this.monitor = monitor;
        nodes = geometry.topology().nodesOf(wall.faces);
        a = new Value[nodes.length];
        b = new Value[nodes.length];
        conditions = new NodeCondition[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            DataPoint point = new DataPoint(NodePoint.of(geometry, nodes[i]));
            a[i] = coefficient(wall.relation.a(), point);
            b[i] = coefficient(wall.relation.b(), point);
            varies |= point.isUsed();
        }
        // Data that mix with the value are as smooth as it is, but on a polyhedron, whose flux jumps with the normal.
        boolean mixes = Stream.of(a).allMatch(each -> each.size() == 1 && each.norm() > 0)
                && IntStream.of(wall.faces)
                        .allMatch(face -> geometry.topology().surface(face).isSmooth());
        layer = mixes || Stream.of(b).allMatch(each -> each.norm() == 0) ? Layer.VALUE : Layer.FLUX;
    }

    /** Adds the links of the nodes, and a load for each of some modes, from an index on. Modes are smooth. */
    void prescribe(UnknownsBuilder unknowns, int firstLoad, List<SurfaceFunction> modes) {
        link(unknowns);
        for (int i = 0; i < modes.size(); i++) {
            SurfaceFunction mode = modes.get(i);
            unknowns.load(
                    firstLoad + i,
                    Projection.atNodes(geometry, wall.faces, layer, point -> side(mode, point)),
                    this::known);
        }
    }

    /** Adds the links of the nodes, and the relation's own right-hand side as the first load. */
    void prescribe(UnknownsBuilder unknowns) {
        Function<DataPoint, Value> side = point -> side(wall.relation.c(), point);
        boolean switches = false;
        if (varies) {
            if (Stream.of(a, b).flatMap(Stream::of).allMatch(each -> each.size() == 1)) {
                Projection ratio = project(point -> overB(coefficient(wall.relation.a(), point), point));
                if (!isHeldSomewhere) {
                    prescribe(unknowns, ratio, project(point -> overB(side.apply(point), point)));
                    return;
                }
            }
            switches = noteSwitches(unknowns);
        }
        link(unknowns);
        // Where the kind of condition changes, c changes its meaning, and no mean of it has any.
        unknowns.load(0, switches ? Projection.atNodes(geometry, wall.faces, layer, side) : project(side), this::known);
    }

    private void prescribe(UnknownsBuilder unknowns, Projection ratio, Projection side) {
        Arrays.fill(b, Value.of(1));
        Arrays.setAll(a, i -> ratio.given(nodes[i]));
        if (!ratio.isCorrected()) {
            link(unknowns);
            unknowns.load(0, side, this::known);
            return;
        }
        Fit ratios = ratio.continuous(false);
        Fit sides = side.continuous(true);
        Value[] c = new Value[nodes.length];
        for (int face = 0; face < wall.faces.length; face++) {
            for (int local = 0; local < geometry.topology().size(wall.faces[face]); local++) {
                int node = geometry.topology().node(wall.faces[face], local);
                Value given = ratio.given(node);
                Value change = ratios.at(face, local).minus(given);
                // A projection overshoots at a jump, and a wall that gives more flux than the medium takes has no
                // solution.
                double share = Math.min(1, (given.norm() / 2 + fluxScale(node) / 8) / change.norm());
                a[index(node)] = given.plus(change.times(share));
                c[index(node)] = side.given(node)
                        .times(1 - share)
                        .plus(sides.at(face, local).times(share));
            }
            unknowns.miss(wall.faces[face], Shortfall.ofAdmittance(ratios.missed(face, 0)));
        }
        link(unknowns);
        Fit held = side.with(node -> c[index(node)], sides);
        unknowns.load(0, wall.faces, node -> c[index(node)], () -> held, held, this::known);
    }

    /** Notes where the nodes miss a change from a held value to a given flux, and returns whether there is such a change. */
    private boolean noteSwitches(UnknownsBuilder unknowns) {
        double scale =
                IntStream.of(nodes).mapToDouble(this::fluxScale).average().orElse(1);
        Projection stiffness = project(point -> {
            double value = coefficient(wall.relation.a(), point).norm();
            double flux = scale * coefficient(wall.relation.b(), point).norm();
            return Value.of(value == 0 ? 0 : value / (value + flux));
        });
        Fit fit = stiffness.continuous(false);
        for (int face = 0; face < wall.faces.length; face++) {
            double own = fluxScale(geometry.topology().node(wall.faces[face], 0));
            unknowns.miss(wall.faces[face], Shortfall.ofAdmittance(own * own * fit.missed(face, 0)));
        }
        return stiffness.isCorrected();
    }

    private Projection project(Function<DataPoint, Value> data) {
        return Projection.of(geometry, wall.faces, layer, data, settings, monitor);
    }

    private Value overB(Value value, DataPoint point) {
        Complex divisor = coefficient(wall.relation.b(), point).get(0);
        if (divisor.abs() == 0) {
            isHeldSomewhere = true;
            return Value.zero(value.size());
        }
        return value.times(Complex.ONE.dividedBy(divisor));
    }

    private void link(UnknownsBuilder unknowns) {
        for (int i = 0; i < nodes.length; i++) {
            double fluxScale = fluxScale(nodes[i]);
            boolean same =
                    i > 0 && (a[i].norm() == 0 || b[i].norm() == 0) && a[i].equals(a[i - 1]) && b[i].equals(b[i - 1]);
            conditions[i] =
                    same ? conditions[i - 1] : new NodeCondition(a[i], b[i], wall.quantity.components(), fluxScale);
            unknowns.link(nodes[i], conditions[i].link(unknowns.block(nodes[i]), fluxScale), this::known);
        }
    }

    private int index(int node) {
        return Arrays.binarySearch(nodes, node);
    }

    private Value[] known(int node, Value side) {
        return conditions[index(node)].known(side);
    }

    /** Returns the flux that goes with a unit value, on the scale of the elements at a node. */
    private double fluxScale(int node) {
        return 2 * wall.region.modulus() / geometry.spacing(node);
    }

    private Value side(SurfaceFunction function, DataPoint point) {
        return Wall.checked(wall.quantity, point.evaluate(function, monitor), point.where());
    }

    private Value coefficient(SurfaceFunction function, DataPoint point) {
        Value value = point.evaluate(function, monitor);
        return Wall.checked(value.size() == 1 ? wall.scalarCoefficient : wall.matrixCoefficient, value, point.where());
    }
}
