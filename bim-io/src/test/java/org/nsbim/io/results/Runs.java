package org.nsbim.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;

/** Runs cases with planted solutions into a temporary folder. */
abstract class Runs {
    static final String MESH = "mesh: {name: ball, shape: sphere, divisions: 2, order: 2}\ndomain: exterior\n";
    static final String WAVE = MESH + "kernel: wave\nboundary: {default: {height: 1}}\n";
    static final String SOLID = MESH + "kernel: solid\nboundary: {default: {shift: [0, 0, 1]}}\n";
    static final BiFunction<Problem, Monitor, Solution> PLANT = (problem, monitor) -> new PlantedSolution(problem);

    @TempDir
    Path home;

    Path out() {
        return home.resolve("out");
    }

    Case read(String yaml) throws IOException {
        return new CaseReader(List.of(PlantedKernel.WAVE, PlantedKernel.SOLID), MeshFiles.load())
                .read(Files.writeString(home.resolve("case.yaml"), yaml));
    }

    static RunOutcome solve(Case request, BiFunction<Problem, Monitor, Solution> solver, Path folder, Monitor monitor) {
        return new CaseRun(request, List.of(), folder, monitor).here(solver);
    }

    String run(String yaml) throws IOException {
        return solve(read(yaml), PLANT, out(), Monitor.NONE).summary();
    }

    String text(String file) throws IOException {
        return Files.readString(out().resolve(file));
    }

    /** Returns the text of every file under the output folder, hidden ones too, by its path. */
    Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(out())) {
            for (Path path : paths.skip(1).toList()) {
                contents.put(
                        out().relativize(path).toString().replace('\\', '/'),
                        Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }
}
