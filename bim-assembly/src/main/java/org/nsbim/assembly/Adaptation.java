package org.nsbim.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Refinement;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.estimate.Difference;
import org.nsbim.assembly.estimate.Estimate;
import org.nsbim.assembly.estimate.Indicators;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.adapt.AdaptiveMesh;
import org.nsbim.mesh.element.Triangle;

/** One problem on a sequence of meshes, each refined where the solution on the last one erred. */
public final class Adaptation {
    /** A step refines the elements that hold this part of the error, unless it may be the last. */
    private static final double USUAL_SHARE = 0.85;

    private static final double LEAST_SHARE = 0.7;
    private static final double MOST_SHARE = 0.93;

    /** The part of their error that refined elements lose. */
    private static final double GAIN = 0.9;

    private final Problem given;
    private final AdaptiveMesh mesh;
    private final List<String> repairs;

    private Adaptation(Problem given, AdaptiveMesh mesh, List<String> repairs) {
        this.given = given;
        this.mesh = mesh;
        this.repairs = repairs;
    }

    /**
     * Starts from the problem's own mesh, repaired and at order 2 or more.
     *
     * @throws InputException if the mesh is not valid
     */
    public static Adaptation of(Problem problem) {
        Geometry geometry = Survey.of(problem);
        return new Adaptation(problem, AdaptiveMesh.of(Solved.meshOf(geometry)), geometry.warnings());
    }

    /** Returns the problem on this mesh. */
    public Problem problem() {
        return given.toBuilder()
                .mesh(Meshes.withOrder(mesh.mesh(), Math.max(2, given.mesh().order())))
                .build();
    }

    /** Returns the warnings of the repairs to the given mesh, which this one no longer needs. */
    public List<String> repairs() {
        return repairs;
    }

    /** Measures the solution of {@link #problem()}. */
    public Assessment assess(Solution solution) {
        if (solution instanceof Solved solved) {
            return new Assessment(solved);
        }
        throw new InputException(
                        "an accuracy needs the solutions of the shared assembler, and this assembler gives its own")
                .about("accuracy");
    }

    /** A solution on this mesh, and what it says of the next. */
    public final class Assessment {
        private final Solved solved;
        private final Indicators indicators;

        private Assessment(Solved solved) {
            this.solved = solved;
            indicators = new Indicators(solved);
        }

        /** Returns the solution. */
        public Solution solution() {
            return solved;
        }

        /** Returns the flux if any of it is unknown, or else the value, with its mean magnitude on the boundary. */
        public Map.Entry<Quantity, Double> size() {
            return Difference.size(solved);
        }

        /** Returns a number that falls in proportion to the relative error, and is of about its size. */
        public double indicator() {
            return Arrays.stream(indicators.errors()).sum();
        }

        /** Returns the relative difference from the solution on an earlier mesh. */
        public double changeFrom(Assessment earlier) {
            return Difference.between(earlier.solved, solved);
        }

        /** Returns the solution with its error, shared among the elements, and with more warnings. */
        public Solution result(double error, Refinement refinement, List<String> warnings) {
            return solved.with(new Estimate(error, indicators.errors()), Optional.of(refinement), warnings);
        }

        /**
         * Returns the next mesh, unless the elements where the error lies cannot be made smaller.
         *
         * @param wanted the part of the error that may remain in the end
         */
        public Optional<Adaptation> refined(double wanted) {
            double needed = (1 - wanted) / GAIN;
            double share = needed > MOST_SHARE ? USUAL_SHARE : Math.max(LEAST_SHARE, needed);
            Mesh own = mesh.mesh();
            Mesh wound = solved.mesh();
            if (wound.elementCount() != own.elementCount()) {
                return Optional.empty();
            }
            double[] alongWound = indicators.alongEdges();
            double[] along = new double[alongWound.length];
            Arrays.setAll(along, side -> alongWound[sameSide(own, side, wound)]);
            return mesh.refined(indicators.errors(), along, share).map(next -> new Adaptation(given, next, repairs));
        }
    }

    /** A solve keeps the order of the elements, but may wind them the other way. */
    private static int sameSide(Mesh mesh, int side, Mesh wound) {
        Vector3 middle = mesh.node(mesh.nodeOf(side / 3, 3 + side % 3));
        return IntStream.range(side / 3 * 3, side / 3 * 3 + 3)
                .boxed()
                .min(Comparator.comparingDouble(other -> Triangle.of(wound, other / 3, 1)
                        .alongEdge(other % 3, 0.5)
                        .minus(middle)
                        .norm()))
                .orElseThrow();
    }
}
