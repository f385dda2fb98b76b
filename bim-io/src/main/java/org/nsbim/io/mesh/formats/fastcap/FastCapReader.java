package org.nsbim.io.mesh.formats.fastcap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.nsbim.api.Mesh;
import org.nsbim.io.mesh.MeshReader;
import org.nsbim.io.mesh.input.FileScanner;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.Recognisable;

/** Reads the list and panel files of FastCap and FasterCap. Conductors are the surfaces, and dielectrics the volumes. */
public final class FastCapReader implements MeshReader, Recognisable {
    private static final Set<String> EXTENSIONS = Set.of("lst", "qui");

    /** A statement that names a file or a conductor, and goes on in numbers. FasterCap's own decks end in .txt. */
    private static final Pattern STATEMENT =
            Pattern.compile("(?im)^[ \\t]*+[CDBQT][ \\t]++\\S++(?:[ \\t]++[\\d.+-]\\S*+){4}");

    /** Decks often start with a long comment. */
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Returns whether a file is a deck, by its name or else by its start. */
    public static boolean takes(Path file) {
        String extension =
                String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        try {
            return EXTENSIONS.contains(extension)
                    || (!extension.matches("ya?ml|json")
                            && Files.isRegularFile(file)
                            && new FastCapReader().recognises(file));
        } catch (IOException failure) {
            throw InputFile.unreadable(file, failure);
        }
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        try (InputStream bytes = FileScanner.bytes(file)) {
            return STATEMENT
                    .matcher(new String(bytes.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }

    @Override
    public Set<String> extensions() {
        return EXTENSIONS;
    }

    @Override
    public Mesh read(Path file) {
        return FastCapDeck.read(file).mesh();
    }
}
