package org.nsbim.io.mesh.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.nsbim.api.Mesh;
import org.nsbim.io.mesh.MeshReader;
import org.nsbim.io.mesh.formats.VtkXmlDocument.Tag;

/** Reads VTK's XML unstructured grids and polygonal data: text, base64 or appended, plain or compressed with zlib. */
public final class VtkXmlReader implements MeshReader {
    /** Real meshes, even regular ones, compress to far fewer values than this for each byte of the file. */
    private static final int MOST_VALUES_A_BYTE = 64;

    @Override
    public Set<String> extensions() {
        return Set.of("vtu", "vtp");
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return new Reading(file).read();
    }

    private static final class Reading {
        private final VtkXmlDocument document;
        private final MeshBuilder mesh;
        private String place;
        private long valuesLeft;

        Reading(Path file) throws IOException {
            document = new VtkXmlDocument(file);
            place = file.toString();
            mesh = new MeshBuilder(file, () -> place);
            valuesLeft = MOST_VALUES_A_BYTE * Files.size(file);
        }

        Mesh read() throws IOException {
            for (Tag piece : document.pieces()) {
                place = piece.place();
                Ints points = readPoints(piece);
                List<VtkCells> lists = new ArrayList<>();
                VtkCells grid = readCells(piece, "Cells");
                readInts(piece, "Cells/types", grid.ends.size(), grid.types);
                lists.add(grid);
                for (String name : List.of("Verts", "Lines", "Polys", "Strips")) {
                    VtkCells cells = readCells(piece, name);
                    cells.setAllTypes(VtkCells.Kind.valueOf(name.toUpperCase(Locale.ROOT)));
                    lists.add(cells);
                }
                VtkCellData data = new VtkCellData();
                int count = lists.stream().mapToInt(cells -> cells.ends.size()).sum();
                for (VtkCellData.Role role : VtkCellData.Role.values()) {
                    if (piece.arrays().containsKey(role.name())) {
                        readInts(piece, role.name(), count * role.components, data.start(role));
                    }
                }
                int first = 0;
                for (VtkCells cells : lists) {
                    cells.addTo(mesh, points, data, first, place);
                    first += cells.ends.size();
                }
            }
            return mesh.build();
        }

        private Ints readPoints(Tag piece) throws IOException {
            long count = piece.count("NumberOfPoints", Limits.NODES);
            // Each piece repeats the points that it shares with another.
            boolean shared = document.pieces().size() > 1;
            Ints points = new Ints();
            readArray(piece, "Points", 3 * count, (source, type) -> {
                for (long i = 0; i < count; i++) {
                    double x = source.value(type);
                    double y = source.value(type);
                    double z = source.value(type);
                    points.add(shared ? mesh.sharedNode(x, y, z) : mesh.node(x, y, z));
                }
            });
            return points;
        }

        private VtkCells readCells(Tag piece, String name) throws IOException {
            VtkCells cells = new VtkCells();
            int count = (int) piece.count("NumberOf" + name, Limits.ELEMENTS);
            readInts(piece, name + "/offsets", count, cells.ends);
            readInts(piece, name + "/connectivity", count == 0 ? 0 : cells.ends.get(count - 1), cells.connectivity);
            return cells;
        }

        private void readInts(Tag piece, String key, int count, Ints into) throws IOException {
            readArray(piece, key, count, (source, type) -> VtkCells.read(source, type, count, into));
        }

        private void readArray(Tag piece, String key, long count, VtkXmlDocument.Use use) throws IOException {
            Tag array = piece.arrays().get(key);
            if (array == null) {
                if (count != 0) {
                    throw piece.mistake("the piece has no array " + key + ".");
                }
                return;
            }
            valuesLeft -= count;
            if (valuesLeft < 0) {
                throw array.mistake("the file claims more than " + MOST_VALUES_A_BYTE + " values for each of its bytes,"
                        + " which is the limit. If it is sound, save it without compression.");
            }
            // An empty array may have no header.
            if (count != 0 || array.get("format").equals("ascii")) {
                document.read(array, use);
            }
        }
    }
}
