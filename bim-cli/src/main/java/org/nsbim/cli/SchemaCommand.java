package org.nsbim.cli;

import java.util.concurrent.Callable;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.solvers.Bim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the JSON Schema of a case, with the kernels that are found. */
@Command(name = "schema", description = "Print a JSON Schema of the case file, for editors.")
@SuppressWarnings("NullAway.Init")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Plugins plugins;

    @Override
    public Integer call() {
        CaseReader reader = new CaseReader(Bim.create(plugins.loader()).kernels(), MeshFiles.load(plugins.loader()));
        spec.commandLine().getOut().print(reader.jsonSchema());
        return Status.DONE;
    }
}
