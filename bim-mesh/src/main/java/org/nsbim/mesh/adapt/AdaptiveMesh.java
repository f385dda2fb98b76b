package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * A mesh that can be refined where the error is, and only in the direction in which it is. Repeated
 * halving across an edge of the solid gives layers of long thin elements, graded geometrically. Every mesh conforms,
 * keeps the surfaces, and lies on the true shape or else on the given elements. It is immutable.
 */
public final class AdaptiveMesh {
    /** An error of this part of a chosen one is chosen too, which keeps a symmetric mesh so. */
    private static final double NEARLY_EQUAL = 0.95;

    /** No side shorter than this part of the mesh's size is halved, so that no repair takes its nodes for one. */
    private static final double FINEST = 1e-5;

    /** An element whose Jacobian falls below this part of the central one is too long for its bend. */
    private static final double LEAST_JACOBIAN = 0.2;

    /** The same on a CAD face, whose cells are known to be sound, and may taper to nearly nothing where a fillet ends. */
    private static final double LEAST_ON_CAD = 1e-4;

    /** The distance from its centre, as a part of its length, within which an element holds every point of its own. */
    private static final double NEAR = 0.67;

    /** A layer runs along all the cells that hold this part of the error at singular edges, so it seldom ends in a face. */
    private static final double LAYER_SHARE = 0.999;

    private static final int MOST_UNFOLDINGS = 4;

    /** Cells that are cut in one direction can pass a cut round a node for ever. */
    private static final int MOST_BALANCINGS = 6;

    private final List<Surface> surfaces;
    private final double finest;
    private final Nodes nodes;
    private final List<Cell> cells;
    private final Triangulation triangulation;

    private AdaptiveMesh(List<Surface> surfaces, double finest, Nodes nodes, List<Cell> unbalanced) {
        this.surfaces = surfaces;
        this.finest = finest;
        this.nodes = nodes;
        List<Cell> current = balance(unbalanced, nodes);
        Triangulation cut = new Triangulation(current, nodes, surfaces);
        for (int round = 0; round < MOST_UNFOLDINGS; round++) {
            BitSet folding = folding(cut);
            if (folding.isEmpty()) {
                break;
            }
            current = balance(replace(current, folding, (index, cell) -> shorten(cell, nodes)), nodes);
            cut = new Triangulation(current, nodes, surfaces);
        }
        cells = current;
        triangulation = cut;
    }

    /** Starts from a welded, consistently wound mesh of any order, which may be open. */
    public static AdaptiveMesh of(Mesh given) {
        double size = Bounds.of(given.coordinates(), given.elements()).size();
        Charts charts = new Charts(given);
        List<Cell> cells = charts.charts().stream()
                .map(chart -> new Cell(chart, chart.corners()))
                .toList();
        return new AdaptiveMesh(given.surfaces(), FINEST * size, new Nodes(given, charts.ranks()), cells);
    }

    /** Returns the elements, at order 2. */
    public Mesh mesh() {
        return triangulation.mesh();
    }

    /** Returns the same elements at any order. */
    public Mesh mesh(int order) {
        return triangulation.mesh(order);
    }

    /** Returns this mesh with its cells halved until none is longer than a length, or there are that many of them. */
    public AdaptiveMesh shortened(double length, int mostCells) {
        Nodes grown = new Nodes(nodes, Marking.EVEN);

        List<Cell> current = cells;
        for (int before = 0; before < current.size() && current.size() < mostCells / 2; ) {
            before = current.size();
            current = balance(
                    current.stream()
                            .flatMap(cell ->
                                    Arrays.stream(cell.lengths(grown)).max().orElseThrow() > length
                                            ? shorten(cell, grown).stream()
                                            : Stream.of(cell))
                            .toList(),
                    grown);
        }
        return new AdaptiveMesh(surfaces, finest, grown, current);
    }

    /** Returns this mesh with the cells halved that some points are nearer to than about their own size. */
    public AdaptiveMesh around(List<Vector3> points) {
        Nodes grown = new Nodes(nodes, Marking.EVEN);
        BitSet near = new BitSet();
        Mesh elements = mesh();
        for (int element = 0; element < elements.elementCount(); element++) {
            Element own = Element.of(elements, element);
            if (points.stream().anyMatch(point -> point.minus(own.center()).norm() < NEAR * own.size())) {
                near.set(triangulation.piece(element).cell());
            }
        }
        return new AdaptiveMesh(surfaces, finest, grown, replace(cells, near, (index, cell) -> shorten(cell, grown)));
    }

    /** Returns a finer mesh, or nothing if most of the error lies in elements that are as small as they can be.
     *
     * @param errors each element's part of the error
     * @param alongEdges for the edge from corner k of element e, at 3e + k, the error that comes from its length
     * @param marking which cells are cut, and where
     */
    public Optional<AdaptiveMesh> refined(double[] errors, double[] alongEdges, Marking marking) {
        double[] inCell = new double[cells.size()];
        double[][] alongSides = new double[cells.size()][];
        Arrays.setAll(alongSides, cell -> new double[cells.get(cell).sides()]);
        for (int element = 0; element < errors.length; element++) {
            Triangulation.Piece piece = triangulation.piece(element);
            inCell[piece.cell()] += errors[element];
            for (int k = 0; k < 3; k++) {
                int bit = piece.sides().get(k);
                if (bit != 0) {
                    // The error goes as the fourth power of the length, and two halves make the side.
                    alongSides[piece.cell()][Integer.numberOfTrailingZeros(bit)] +=
                            alongEdges[3 * element + k] * ((piece.halved() & bit) == 0 ? 1 : 8);
                }
            }
        }
        double total = Arrays.stream(inCell).sum();
        for (int cell = 0; cell < inCell.length; cell++) {
            double[] lengths = cells.get(cell).lengths(nodes);
            double[] along = alongSides[cell];
            int worst = Cell.least(Arrays.stream(along).map(error -> -error).toArray());
            inCell[cell] = lengths[worst] < finest ? 0 : inCell[cell];
        }
        if (Arrays.stream(inCell).sum() < total / 2) {
            return Optional.empty();
        }
        double[] atEdges = new double[inCell.length];
        marking.atSingularEdges().stream()
                .map(element -> triangulation.piece(element).cell())
                .forEach(cell -> atEdges[cell] = inCell[cell]);
        BitSet chosen = largest(inCell, marking.share());
        chosen.or(largest(atEdges, LAYER_SHARE));
        int[] smooth = IntStream.range(0, cells.size())
                .filter(cell -> !cells.get(cell).chart().touchesEdge())
                .toArray();
        // A regular mesh is more accurate at its nodes, so most of a smooth surface is not refined without the rest.
        if (2 * IntStream.of(smooth).filter(chosen::get).count() > smooth.length) {
            IntStream.of(smooth).forEach(chosen::set);
        }
        Nodes grown = new Nodes(nodes, marking.grading());
        List<Cell> split = replace(cells, chosen, (index, cell) -> cell.split(grown, alongSides[index]));
        return Optional.of(new AdaptiveMesh(surfaces, finest, grown, split));
    }

    /** Dörfler's choice: the fewest errors that make up a share of the sum. */
    private static BitSet largest(double[] errors, double share) {
        double[] rising = errors.clone();
        Arrays.sort(rising);
        double wanted = share * Arrays.stream(errors).sum();
        int last = rising.length - 1;
        for (double sum = rising[last]; last > 0 && sum < wanted; sum += rising[last]) {
            last--;
        }
        BitSet chosen = new BitSet();
        for (int index = 0; index < errors.length; index++) {
            chosen.set(index, wanted > 0 && errors[index] >= NEARLY_EQUAL * rising[last]);
        }
        return chosen;
    }

    private static List<Cell> replace(List<Cell> cells, BitSet chosen, BiFunction<Integer, Cell, List<Cell>> by) {
        List<Cell> replaced = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            replaced.addAll(chosen.get(index) ? by.apply(index, cells.get(index)) : List.of(cells.get(index)));
        }
        return replaced;
    }

    /** Splits cells until no side has been cut more than once, or nearly none. */
    private static List<Cell> balance(List<Cell> cells, Nodes nodes) {
        List<Cell> current = cells;
        for (int round = 0, before = 0; round < MOST_BALANCINGS && before < current.size(); round++) {
            before = current.size();
            List<Cell> next = new ArrayList<>();
            for (Cell cell : current) {
                OptionalInt side = IntStream.range(0, cell.sides())
                        .filter(k -> cell.isOutgrown(nodes, k))
                        .findFirst();
                next.addAll(side.isPresent() ? cell.halve(nodes, side.getAsInt()) : List.of(cell));
            }
            current = next;
        }
        return current;
    }

    private static BitSet folding(Triangulation triangulation) {
        Mesh mesh = triangulation.mesh();
        BitSet cells = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            boolean isJudged = TrueShape.isCadFace(Surfaces.of(mesh, element));
            if (Element.of(mesh, element).leastJacobian() < (isJudged ? LEAST_ON_CAD : LEAST_JACOBIAN)) {
                cells.set(triangulation.piece(element).cell());
            }
        }
        return cells;
    }

    private static List<Cell> shorten(Cell cell, Nodes nodes) {
        return cell.halve(
                nodes,
                Cell.least(Arrays.stream(cell.lengths(nodes))
                        .map(length -> -length)
                        .toArray()));
    }
}
