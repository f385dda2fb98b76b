package org.nsbim.io.cases;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.UUID;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.text.Columns;

/**
 * All that a case takes from files. Meshes, points and data are kept as they were read, so that it does not matter where
 * their files lie, what those include, or which plugin reads them.
 *
 * @param origin how the case was given
 * @param file the case file, for messages
 * @param text what it says
 * @param accuracy what the command line asks for in its place, if anything
 * @param meshes the part under each path that it gives for one
 * @param points the points under each path that it gives for them
 * @param columns what it takes from each file of sources or data
 */
record Contents(
        Origin origin,
        Path file,
        String text,
        OptionalDouble accuracy,
        Map<String, CadPart> meshes,
        Map<String, List<Vector3>> points,
        Map<String, Columns> columns) {
    /** What messages and reports call a case that has no file. */
    static final Path UNNAMED = Path.of("case");

    /** How a case was given, which decides what its text is good for. */
    enum Origin {
        /** The text can be read again, on any machine. */
        TEXT,
        /** There is no text. */
        MAP,
        /** The case holds a program's code, which may give other numbers at each run. */
        CODE
    }

    /** Returns a case file's text, before any file that it names has been read. */
    static Contents of(Path file, String text, OptionalDouble accuracy) {
        return new Contents(
                Origin.TEXT, file, text, accuracy, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    /** Returns a case that a program gave, with its meshes by their names. */
    static Contents inMemory(Origin origin, String text, Map<String, Mesh> meshes) {
        Map<String, CadPart> parts = new TreeMap<>();
        meshes.forEach((name, mesh) -> parts.put(name, CadPart.of(mesh)));
        return new Contents(
                meshes.values().stream().anyMatch(Contents::hasProjection) ? Origin.CODE : origin,
                UNNAMED,
                text,
                OptionalDouble.empty(),
                parts,
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
    }

    private static boolean hasProjection(Mesh mesh) {
        return mesh.surfaces().stream().anyMatch(surface -> surface.projection().isPresent());
    }

    /** Returns the SHA-256 digest of all but the case file's path; or, if the case holds code, a new word each time. */
    String fingerprint() {
        if (origin == Origin.CODE) {
            return UUID.randomUUID().toString();
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            PackedCase.write(this, "", new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    byte[] pack() {
        if (origin != Origin.TEXT) {
            throw new InputException(
                    "a case that is a map or holds code cannot be sent to another machine. Give it as a case file.");
        }
        meshes.forEach((path, part) -> {
            if (part.model().isEmpty() && hasProjection(part.mesh())) {
                throw new InputException(path + ": its reader gives the true shape as code, which cannot be sent to"
                        + " another machine. Refine the mesh beforehand, and save it in another format.");
            }
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PackedCase.write(this, file.toString(), bytes);
        return bytes.toByteArray();
    }
}
