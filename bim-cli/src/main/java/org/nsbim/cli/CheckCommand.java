package org.nsbim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.InputException;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.results.PartCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a mesh file and checks it. */
@Command(
        name = "check",
        description = "Say what is in a mesh or a CAD file, what a solve would repair, and what stops a solve.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MESH", description = "The mesh file or CAD file.")
    private Path file;

    @Option(names = "--json", description = "Print JSON, with every surface, face and patch.")
    private boolean json;

    @Option(
            names = "--picture",
            paramLabel = "FILE.html",
            description = "Also write a page with a picture, in which a click shows the number of a face or a patch.")
    private @Nullable Path picture;

    @Option(names = "--allow-scripts", description = "Let Gmsh run a .geo file, which can run any command.")
    private boolean allowsScripts;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A surface with no thickness, as under sheets in a case. May be repeated.")
    private List<String> sheets = new ArrayList<>();

    @Mixin
    private Plugins plugins;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PartCheck part;
        try {
            if (picture != null && !picture.toString().matches("(?is).*\\.html?")) {
                throw new InputException(
                        "--picture writes a web page, so its name must end in .html, unlike " + picture);
            }
            MeshFiles meshFiles = MeshFiles.load(plugins.loader());
            part = new PartCheck(file, allowsScripts ? meshFiles.allowingScripts() : meshFiles, sheets);
            if (picture != null) {
                part.writePicture(picture);
            }
        } catch (InputException refusal) {
            if (json) {
                CheckJson.printRefusal(out, String.valueOf(refusal.getMessage()));
            }
            throw refusal;
        }
        if (json) {
            CheckJson.print(out, part);
        } else {
            CheckText.print(out, file, part);
            if (picture != null) {
                out.println("The picture is in " + Printable.of(picture));
            }
        }
        out.flush();
        return part.check().problems().isEmpty() ? Status.DONE : Status.BAD_INPUT;
    }
}
