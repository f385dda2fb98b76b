package org.nsbim.io.mesh.formats.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.cells.CellType;
import org.nsbim.io.mesh.cells.Elements;
import org.nsbim.io.mesh.cells.Triangles;
import org.nsbim.io.text.Headings;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.Suffixes;

/** The results of another program in a VTK XML file: its cells, their surface, and arrays on the points or the cells. */
public final class VtkResults {
    /** The components of a symmetric tensor, in VTK's order. */
    private static final List<String> SYMMETRIC = List.of("_xx", "_yy", "_zz", "_xy _yx", "_yz _zy", "_xz _zx");

    private record Column(String section, String array, int component) {}

    private final Path file;
    private final VtkXmlGrid grid;
    private final int nodes;
    private final Map<String, List<Column>> columns = new TreeMap<>();

    /** Reads the points and the cells. */
    public VtkResults(Path file) throws IOException {
        this.file = file;
        grid = new VtkXmlGrid(file, true);
        nodes = grid.mesh().nodeCount();
        for (String section : List.of(VtkXmlDocument.POINT_DATA, VtkXmlDocument.CELL_DATA)) {
            grid.arrays(section).forEach((array, components) -> name(section, array, components));
        }
    }

    /** Names the components as a table's columns, in which an axis comes before _re or _im. */
    private void name(String section, String array, int components) {
        String whole = Headings.name(array);
        String stem = whole.replaceFirst("_(re|im)$", "");
        List<String> suffixes = switch (components) {
            case 1, 3, 9 -> Suffixes.of(components, false);
            case 6 -> SYMMETRIC;
            default -> List.of();
        };
        for (int c = 0; c < suffixes.size(); c++) {
            for (String suffix : suffixes.get(c).split(" ", -1)) {
                columns.computeIfAbsent(
                                Headings.name(stem + suffix + whole.substring(stem.length())),
                                name -> new ArrayList<>())
                        .add(new Column(section, array, c));
            }
        }
    }

    /** Returns the names of the columns. */
    public Set<String> names() {
        return columns.keySet();
    }

    /** A name that both the points and the cells have means the points'. */
    private Column find(String name) {
        List<Column> found = Objects.requireNonNull(columns.get(name));
        if (found.size() > 1 && found.get(0).section().equals(found.get(1).section())) {
            throw new InputException(
                    file + ": the arrays " + InputFile.quote(found.get(0).array()) + " and "
                            + InputFile.quote(found.get(1).array())
                            + " have one name, apart from capitals and units. Rename one.");
        }
        return found.get(0);
    }

    /** Returns the unit in brackets after the name of a column's array, or an empty text. */
    public String unit(String name) {
        return Headings.unit(find(name).array());
    }

    /** Returns whether a column has a number for each cell, and not for each node. */
    public boolean isOnCells(String name) {
        return find(name).section().equals(VtkXmlDocument.CELL_DATA);
    }

    /** Returns a column: a number for each of the {@link #nodeCount()} nodes, or for each of the {@link #cellCount()} cells. */
    public double[] column(String name) throws IOException {
        Column column = find(name);
        double[] numbers = grid.component(column.section(), column.array(), column.component());
        return isOnCells(name)
                ? IntStream.range(0, cellCount())
                        .mapToDouble(cell -> numbers[grid.cellOf(cell)])
                        .toArray()
                : numbers;
    }

    /** Returns the number of the file's points. */
    public int nodeCount() {
        return nodes;
    }

    /** Returns the position of one of them. */
    public Vector3 node(int node) {
        return grid.mesh().position(node);
    }

    /** Returns the number of cells that have an area or a volume. */
    public int cellCount() {
        return grid.mesh().elements().size();
    }

    /** Returns the nodes of a cell, its corners first. */
    public IntStream nodesOf(int cell) {
        Elements cells = grid.mesh().elements();
        return IntStream.range(0, cells.nodeCount(cell)).map(local -> cells.node(cell, local));
    }

    /** Returns the number of corners of a solid cell, and 0 for any other. */
    public int solidCorners(int cell) {
        CellType type = grid.mesh().elements().type(cell);
        return type.isSolid() ? type.corners() : 0;
    }

    /**
     * The triangles of the surface cells, and of the solid cells' skin.
     *
     * @param mesh its first nodes are the file's; the others are those that its triangles lacked
     * @param cellOf the cell of each triangle
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Faces(Mesh mesh, int[] cellOf) {}

    /** Finds the faces. Call it once. */
    public Faces faces() {
        Triangles triangles = grid.mesh().triangles();
        return new Faces(triangles.toMesh(grid.mesh().groups(), false), triangles.origins());
    }
}
