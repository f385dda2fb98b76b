package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.element.Volumes;

/** Reads one block as other programs write it, in every format, and then with damage. */
class BlockFilesTest {
    private static final String BLOCKS = "org.nsbim.io.mesh.Measures#blocks";
    private static final List<String> WORDS =
            List.of("-1", "0", "2147483647", "99999999999999999999", "1e999", "nan", "\n", "9999999");

    private final MeshFiles files = MeshFiles.load();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(BLOCKS)
    void givesTheClosedBlock(Path file) {
        Mesh mesh = files.read(file);
        MeshCheck check = MeshCheck.of(mesh);
        int order = file.getFileName().toString().charAt("order".length()) - '0';

        assertThat(mesh.order()).isEqualTo(order);
        assertThat(mesh.surfaces()).allMatch(surface -> surface.isSmooth() == (order == 2));
        assertThat(check.problems()).isEmpty();
        assertThat(check.area()).isCloseTo(14, within(1e-9));
        assertThat(Measures.volume(Volumes.skin(mesh))).isCloseTo(3, within(1e-9));
        for (int element = 0; order == 2 && element < mesh.elementCount(); element++) {
            for (int i = 0; i < 3; i++) {
                Vector3 ends = Measures.corner(mesh, element, i).plus(Measures.corner(mesh, element, (i + 1) % 3));
                assertThat(Measures.corner(mesh, element, 3 + i)
                                .minus(ends.times(0.5))
                                .norm())
                        .isLessThan(1e-9);
            }
        }
        if (file.getParent().endsWith("named")) {
            assertThat(Measures.areas(mesh)).isEqualTo(Map.of("floor", 2.0, "pad", 1.0, "block", 11.0));
        }
    }

    @ParameterizedTest
    @MethodSource(BLOCKS)
    void damageGivesAMeshOrNamesTheFile(Path file) throws IOException {
        byte[] sound = Files.readAllBytes(file);
        Path copy = folder.resolve(file.getFileName());
        Random random = new Random(file.getFileName().toString().hashCode());
        int placed = 0;
        int trials = Integer.getInteger("trials", 120);
        for (int trial = 0; trial < trials; trial++) {
            Files.write(copy, damaged(sound, trial % 4, random));
            try {
                assertThat(files.read(copy).elementCount()).isPositive();
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith(copy.toString())
                        .hasSizeLessThan(600)
                        .containsPattern(" (line|byte|element|GRID) \\d+| at \\(|no faces or cells");
                placed++;
            }
        }
        assertThat(placed).isGreaterThan(trials / 5);
    }

    private static byte[] damaged(byte[] sound, int kind, Random random) {
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(text.length());
        String tail = switch (kind) {
            case 0 -> "";
            case 1 -> (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(Math.min(text.length(), at + 1 + random.nextInt(40)));
            default -> text.substring(at).replaceFirst("\\d+", WORDS.get(random.nextInt(WORDS.size())));
        };
        return (text.substring(0, at) + tail).getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "named/order1-v22.msh",
                "named/order2.inp",
                "plain/order1-small.bdf",
                "plain/order1-v51.vtk",
                "plain/order1-base64.vtu",
                "plain/order1-ascii.ply",
                "plain/order1-ascii.stl",
                "plain/order1-quads.obj",
                "plain/order1.off"
            })
    void encodingsAndLineEndsChangeNothing(String name) throws IOException {
        Path file = Path.of("src/test/resources/block-meshes", name);
        Mesh expected = files.read(file);
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\r\n", "\r")) {
                    String text = mark + Files.readString(file).replace("\n", lineEnd);
                    Mesh mesh = files.read(
                            Files.writeString(folder.resolve(file.getFileName()), text, Charset.forName(charset)));
                    assertThat(mesh.coordinates()).isEqualTo(expected.coordinates());
                    assertThat(Measures.areas(mesh)).isEqualTo(Measures.areas(expected));
                }
            }
        }
    }
}
