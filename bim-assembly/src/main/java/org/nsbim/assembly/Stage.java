package org.nsbim.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.SolveException;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.estimate.Assessment;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.estimate.Indicators;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.adapt.AdaptiveMesh;
import org.nsbim.mesh.adapt.Marking;

/**
 * One solution on the way to an accuracy, and the solves that show its error. Two neighbouring orders show most of it.
 * Beside a singular edge they can miss a layer far thinner than the elements, so the change across the last cut towards
 * the edges counts too.
 *
 * @param mesh the elements
 * @param byOrder the solution, and that of one order less
 * @param layers the cuts towards singular edges, if there were any
 * @param ofOrder the errors by the orders alone
 * @param errors those with the change across the last layer
 * @param noise the relative error that the tolerance causes, if that was measured, and otherwise 0
 */
record Stage(
        AdaptiveMesh mesh,
        Comparison byOrder,
        Optional<Layers> layers,
        Assessment ofOrder,
        Assessment errors,
        double noise) {
    /** Noise is measured against a solve at this part of the tolerance. */
    private static final double QUIETER = 0.03;

    /**
     * The cuts towards singular edges.
     *
     * @param count how many there were
     * @param before the mesh before the last
     * @param across the solves after and before it
     */
    record Layers(int count, AdaptiveMesh before, Comparison across) {}

    /** Assesses the first solution. */
    static Stage first(AdaptiveMesh mesh, Comparison byOrder, Monitor monitor) {
        return of(mesh, byOrder, Optional.empty(), new Assessment(byOrder, monitor));
    }

    private static Stage of(AdaptiveMesh mesh, Comparison byOrder, Optional<Layers> layers, Assessment ofOrder) {
        return new Stage(
                mesh,
                byOrder,
                layers,
                ofOrder,
                layers.map(last -> ofOrder.and(last.across)).orElse(ofOrder),
                0);
    }

    private Stage next(AdaptiveMesh finer, Comparison solved, Optional<Layers> cuts, Monitor monitor) {
        return of(finer, solved, cuts, ofOrder.next(cuts.isPresent() ? solved.butForEdges() : solved, monitor));
    }

    Solved solution() {
        return byOrder.first();
    }

    int order() {
        return solution().model().geometry().topology().order();
    }

    double tolerance() {
        return solution().problem().settings().tolerance();
    }

    /** Returns what it shows, given the move that led to it. */
    Outcome outcome(Move move) {
        Indicators indicators = errors.indicators();
        return new Outcome(
                move,
                order(),
                solution().statistics().unknowns(),
                tolerance(),
                errors.largest(),
                ofOrder.largest(),
                errors.largestOffEdges(),
                noise,
                new Outcome.Spread(
                        solution().singularities().hasSingularEdge(),
                        indicators.roughShare(),
                        indicators.spread(Strategy.SMOOTH_SHARE),
                        indicators.isLocal()));
    }

    /**
     * Makes a move.
     *
     * @param prepared the mesh for {@link Move.Prepare}
     * @throws SolveException if the elements cannot be cut, the budget of unknowns is passed, or a solve fails
     */
    Stage after(Move move, AdaptiveMesh prepared, Remeshed solves) {
        if (move instanceof Move.Raise) {
            Solved higher = solves.solve(mesh.mesh(order() + 1), tolerance());
            return next(mesh, Comparison.of(higher, solution()), layers, solves.monitor());
        } else if (move instanceof Move.Layer layer) {
            return layered(layer, solves);
        } else if (move instanceof Move.Recheck) {
            Layers last = layers.orElseThrow();
            Comparison across = new Comparison(
                    solution(), solves.solve(last.before.mesh(order()), tolerance()), last.across.factor());
            return of(mesh, byOrder, Optional.of(new Layers(last.count, last.before, across)), ofOrder);
        } else if (move instanceof Move.Measure) {
            Solved quiet = solves.solve(mesh.mesh(order() - 1), Math.max(Strategy.TIGHTEST, QUIETER * tolerance()));
            return new Stage(
                    mesh, byOrder, layers, ofOrder, errors, ofOrder.noise(new Comparison(byOrder.second(), quiet, 1)));
        } else if (move instanceof Move.DropEdges) {
            return of(mesh, byOrder, layers, ofOrder.withoutEdges());
        }
        AdaptiveMesh other = move instanceof Move.Halve halve
                ? cut(Marking.halving(halve.share()))
                : move instanceof Move.Prepare ? prepared : mesh;
        double tolerance = move instanceof Move.Tighten tighter ? tighter.tolerance() : tolerance();
        return next(other, solves.pair(other, order(), tolerance), layers, solves.monitor());
    }

    private Stage layered(Move.Layer layer, Remeshed solves) {
        AdaptiveMesh finer = cut(new Marking(layer.share(), errors.indicators().singular(), layer.grading()));
        Comparison solved = solves.pair(finer, order(), tolerance());
        int count = layers.map(Layers::count).orElse(0) + 1;
        Comparison across =
                Comparison.acrossCut(solved.first(), solution(), layer.grading() == Strategy.STEEP && count > 2);
        return next(finer, solved, Optional.of(new Layers(count, mesh, across)), solves.monitor());
    }

    private AdaptiveMesh cut(Marking marking) {
        Indicators indicators = errors.indicators();
        Mesh wound = solution().mesh();
        Mesh own = mesh.mesh();
        Optional<AdaptiveMesh> finer = Optional.empty();
        if (wound.elementCount() == own.elementCount()) {
            double[] alongWound = indicators.alongEdges();
            double[] along = new double[alongWound.length];
            Arrays.setAll(along, side -> alongWound[sameSide(own, side, wound)]);
            finer = mesh.refined(indicators.errors(), along, marking);
        }
        return finer.orElseThrow(() -> new SolveException(
                "the elements where the error lies are as small as they can be. The answer may have no limit."));
    }

    /** A solve keeps the order of the elements, but may wind them the other way. */
    private static int sameSide(Mesh mesh, int side, Mesh wound) {
        Vector3 opposite = mesh.node(mesh.nodeOf(side / 3, (side + 2) % 3));
        return IntStream.range(side / 3 * 3, side / 3 * 3 + 3)
                .boxed()
                .min(Comparator.comparingDouble(other -> wound.node(wound.nodeOf(other / 3, (other + 2) % 3))
                        .minus(opposite)
                        .norm()))
                .orElseThrow();
    }
}
