package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.io.mesh.Measures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Mesh;

class VtkXmlTest {
    private static final String START =
            "<VTKFile type='UnstructuredGrid' compressor='vtkZLibDataCompressor'><UnstructuredGrid>";
    private static final String END = "</UnstructuredGrid></VTKFile>";

    @TempDir
    Path folder;

    private static String piece(String points, int type, int group) {
        return """
                <Piece NumberOfPoints="4" NumberOfCells="1">
                <Points><DataArray type="Float32" format="ascii">%s</DataArray></Points>
                <Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3</DataArray>
                <DataArray type="Int32" Name="offsets" format="ascii">4</DataArray>
                <DataArray type="UInt8" Name="types" format="ascii">%d</DataArray></Cells>
                <CellData><DataArray type="Float64" Name="MaterialIds" format="ascii">%d.0</DataArray></CellData>
                </Piece>""".formatted(points, type, group);
    }

    @Test
    void piecesJoinWithOneInterfaceBetweenTheirMaterials() throws IOException {
        String pieces = piece("0 0 0 1 0 0 0 1 0 0 0 3", 10, 1) + piece("-0 0 0 1 0 0 0 1 0 0 0 -3", 10, 2);
        Mesh mesh = read(folder, "a.vtu", START + pieces + END);

        assertThat(mesh.elementCount()).isEqualTo(7);
        assertThat(Measures.volume(mesh)).isCloseTo(1, within(1e-12));
        assertThat(Measures.areas(mesh)).containsOnlyKeys("volume_1", "volume_2", "volume_1 + volume_2");
    }

    @Test
    void aPixelListsItsCornersByRows() throws IOException {
        assertThat(Measures.areas(read(folder, "a.vtu", START + piece("0 0 0 2 0 0 0 1 0 2 1 0", 8, 1) + END)))
                .isEqualTo(Map.of("a", 2.0));
    }

    @Test
    void anUnknownCellIsRefused() {
        assertThatThrownBy(() -> read(folder, "a.vtu", START + piece("0 0 0 1 0 0 0 1 0 0 0 1", 42, 1) + END))
                .hasMessageContaining("line 1: cell 0 is of type 42");
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        Path points = Files.writeString(folder.resolve("points.txt"), "0 0 0 1 0 0 0 1 0 0 0 1");
        String doctype = "<!DOCTYPE VTKFile [<!ENTITY p SYSTEM '" + points.toUri() + "'>]>";

        assertThatThrownBy(() -> read(folder, "a.vtu", doctype + START + piece("&p;", 10, 1) + END))
                .hasMessageContaining("DOCTYPE");
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> read(folder, "a.vtu", START + "<a>".repeat(10_000)))
                .hasMessageContaining("16 levels");
    }

    @ParameterizedTest
    @CsvSource({"4, more values than its piece declares", "1000000, values for each of its bytes"})
    void compressedDataUnpackNoFurtherThanAMeshCould(int claimed, String message) throws IOException {
        int length = 12_000_000;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream zlib = new DeflaterOutputStream(packed)) {
            zlib.write(new byte[length]);
        }
        ByteBuffer block = ByteBuffer.allocate(16 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
        block.putInt(1).putInt(length).putInt(length).putInt(packed.size()).put(packed.toByteArray());
        String piece = "<Piece NumberOfPoints='" + claimed + "'><Points><DataArray type='Float32' format='binary'>"
                + Base64.getEncoder().encodeToString(block.array()) + "</DataArray></Points></Piece>";

        assertThatThrownBy(() -> read(folder, "a.vtu", START + piece + END)).hasMessageContaining(message);
    }
}
