package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.cad.brep.CadModel;

/** A temporary folder in which Gmsh works on one part. Closing it deletes it. */
final class GmshFolder implements AutoCloseable {
    private final Path part;
    private final Gmsh gmsh;
    private final Function<Path, Mesh> reader;
    private final Path folder;

    /** Takes the user's file, and a reader of MSH files. */
    GmshFolder(Path part, Gmsh gmsh, Function<Path, Mesh> reader) throws IOException {
        this.part = part;
        this.gmsh = gmsh;
        this.reader = reader;
        folder = Files.createTempDirectory("nsbim-cad").toAbsolutePath();
    }

    Path part() {
        return part;
    }

    /** Returns the part's name without its ending. */
    String stem() {
        String name = String.valueOf(part.getFileName());
        return name.substring(0, name.lastIndexOf('.'));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs Gmsh, which must write a file here. */
    void run(String task, List<String> arguments, String output) throws IOException {
        Files.deleteIfExists(file(output));
        gmsh.run(part, task, arguments, file(output));
    }

    /** Runs a script, after any others, and meshes nothing. The paths in the script are those of files here. */
    void convert(List<Path> before, String script, String output) throws IOException {
        Stream<Path> scripts =
                Stream.concat(before.stream(), Stream.of(Files.writeString(file("convert.geo"), script)));
        run(
                "convert",
                Stream.concat(scripts.map(Path::toString), Stream.of("-")).toList(),
                output);
    }

    /** Reads a BREP file that Gmsh has written here. */
    CadModel model(String name) throws IOException {
        return CadFile.model(file(name), part + ", as Gmsh converted it");
    }

    /** Reads and removes an MSH file that lies here. What is in no group is named after the part. */
    Mesh mesh(String name) throws IOException {
        Path named = Files.createDirectories(file("named")).resolve(stem() + ".msh");
        Files.move(file(name), named, StandardCopyOption.REPLACE_EXISTING);
        try {
            return reader.apply(named);
        } catch (InputException unreadable) {
            throw new InputException(
                    String.valueOf(unreadable.getMessage()).replace(named.toString(), part + ", as Gmsh meshed it"),
                    unreadable);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
