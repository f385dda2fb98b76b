package org.nsbim.io.cases;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.CadFile;
import org.nsbim.io.cad.CadPart;
import org.nsbim.io.cad.CadRequest;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.PointFile;

/** Gives what a case's paths stand for. A file is read only if the case's contents lack it, and is added to them. */
final class InputFiles {
    private final Contents contents;
    private final Optional<Path> folder;
    private final MeshFiles meshFiles;
    private final Optional<String> otherUnit;
    private final List<Path> opened = new ArrayList<>();
    private final Map<String, OptionalDouble> gravities = new HashMap<>();

    /** The folder is that of the paths in a case that has no file. */
    InputFiles(Contents contents, Optional<Path> folder, MeshFiles meshFiles, Optional<String> otherUnit) {
        this.otherUnit = otherUnit;
        this.folder = folder;
        this.contents = contents;
        this.meshFiles = meshFiles;
    }

    /** Returns the case's unit of length, if it states one that is not the metre. */
    Optional<String> otherUnit() {
        return otherUnit;
    }

    /** The request matters only to CAD. */
    CadPart part(Entry path, CadRequest request) {
        Optional<CadPart> given = path.as(Mesh.class)
                .map(CadPart::of)
                .or(() -> Optional.ofNullable(contents.meshes().get(path.text("a file's path"))));
        return given.isPresent()
                ? given.get()
                : read(
                        path,
                        CadFile.EXTENSIONS.contains(CadFile.extension(path.scalar())) ? request + " " : "",
                        contents.meshes(),
                        file -> {
                            CadPart part = meshFiles.readCad(file, request);
                            gravities.put(path.scalar(), meshFiles.gravity(file));
                            return part;
                        });
    }

    /** Returns the gravity that a mesh file states, if it has been opened here. */
    OptionalDouble gravity(Entry path) {
        return gravities.getOrDefault(path.scalar(), OptionalDouble.empty());
    }

    List<Vector3> points(Entry path) {
        return read(path, "", contents.points(), file -> PointFile.read(file, otherUnit));
    }

    /** Returns what a reader takes from a file. The purpose tells that apart from what others take from it. */
    Columns columns(Entry path, String purpose, Function<Path, Columns> reader) {
        return read(path, purpose + "\n", contents.columns(), reader);
    }

    /** Returns the files that have been read. */
    List<Path> opened() {
        return List.copyOf(opened);
    }

    private <T> T read(Entry path, String form, Map<String, T> known, Function<Path, T> reader) {
        String written = path.text("a file's path");
        return known.computeIfAbsent(form + written, key -> {
            Path file = resolve(path, written);
            opened.add(file);
            return path.placing(() -> reader.apply(file));
        });
    }

    private Path beside(String written) {
        return folder.map(base -> base.resolve(written))
                .orElseGet(() -> contents.file().resolveSibling(written));
    }

    private Path resolve(Entry entry, String written) {
        try {
            Path file = InputFile.asStored(beside(written));
            // A case written on Windows works elsewhere too.
            Path slashed = InputFile.asStored(beside(written.replace('\\', '/')));
            if (Files.exists(file) || Files.exists(slashed)) {
                return Files.exists(file) ? file : slashed;
            }
            throw entry.mistake("there is no file " + file.toAbsolutePath() + "."
                    + (Path.of(written).isAbsolute() || folder.isPresent()
                            ? ""
                            : " A path is relative to the case file."));
        } catch (InvalidPathException invalid) {
            throw entry.mustBe("a file's path (" + invalid.getReason() + ")");
        }
    }
}
