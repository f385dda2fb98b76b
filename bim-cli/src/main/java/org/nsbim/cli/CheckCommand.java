package org.nsbim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a mesh file and checks it. */
@Command(name = "check", description = "Say what is in a mesh, what a solve would repair, and what stops a solve.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MESH", description = "The mesh file.")
    private Path file;

    @Option(names = "--json", description = "Print JSON, with every surface and patch.")
    private boolean json;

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
        int order;
        MeshCheck check;
        try {
            MeshFiles meshFiles = MeshFiles.load(plugins.loader());
            Mesh mesh = (allowsScripts ? meshFiles.allowingScripts() : meshFiles).read(file);
            order = mesh.order();
            check = MeshCheck.of(Meshes.withSheets(mesh, sheets));
        } catch (InputException refusal) {
            if (json) {
                CheckJson.printRefusal(out, String.valueOf(refusal.getMessage()));
            }
            throw refusal;
        }
        if (json) {
            CheckJson.print(out, check, order);
        } else {
            CheckText.print(out, file, check, order);
        }
        out.flush();
        return check.problems().isEmpty() ? Status.DONE : Status.BAD_INPUT;
    }
}
