package org.nsbim.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.results.CaseRun;
import org.nsbim.io.results.RunOutcome;

/**
 * A case that has been read from a file, a text or a map, with the meshes and probes that it names. It is immutable.
 *
 * <pre>{@code
 * Bim bim = Bim.create();
 * CaseFile bubble = CaseFile.read(Path.of("bubble.yaml"), bim.kernels());
 * bubble.solve(bim::solve, Path.of("bubble-results"), Monitor.NONE);
 * }</pre>
 */
public final class CaseFile {
    private final Case request;

    private CaseFile(Case request) {
        this.request = request;
    }

    /**
     * Reads a case that names one of these kernels. Whether the mesh is closed, and the boundary's names match it, is
     * found by the solve.
     *
     * @throws InputException with the file, the line and what is valid there
     */
    public static CaseFile read(Path file, Collection<? extends Kernel> kernels) {
        return read(file, kernels, MeshFiles.load());
    }

    /** Does what {@link #read(Path, Collection)} does, with other readers of meshes. */
    public static CaseFile read(Path file, Collection<? extends Kernel> kernels, MeshFiles meshFiles) {
        return new CaseFile(new CaseReader(kernels, meshFiles).read(file));
    }

    /**
     * Reads the text of a case file.
     *
     * @param meshes each stands for a file, wherever the text has its name for a path
     * @param folder where other paths start
     * @throws InputException with the line and what is valid there
     */
    public static CaseFile parse(
            String text,
            Map<String, Mesh> meshes,
            Path folder,
            Collection<? extends Kernel> kernels,
            MeshFiles meshFiles) {
        return new CaseFile(new CaseReader(kernels, meshFiles).parse(text, meshes, folder));
    }

    /**
     * Reads a case from a map with the keys of a case file. Its values are maps, collections, arrays, texts, numbers,
     * flags, paths, enum constants, {@link Vector3}, {@link Complex} and {@link Value}. A {@link Mesh} may stand for a
     * part or for its {@code file}, and a {@link SurfaceFunction} wherever a formula may vary over a surface.
     *
     * @param folder where paths start
     * @throws InputException with the keys that lead to the mistake, and what is valid there
     */
    public static CaseFile of(
            Map<String, ?> keys, Path folder, Collection<? extends Kernel> kernels, MeshFiles meshFiles) {
        return new CaseFile(new CaseReader(kernels, meshFiles).read(keys, folder));
    }

    /**
     * Builds a mesh alone. A {@link Mesh} that is only named, scaled, turned and moved keeps the numbers of its nodes and
     * elements.
     *
     * @param section what the map of {@link #of} may have under the key {@code mesh}
     * @param domain what the normal in a test of {@code select} points out of
     * @param folder where paths start
     * @throws InputException with the keys that lead to the mistake, and what is valid there
     */
    public static Mesh mesh(Object section, Domain domain, Path folder, MeshFiles meshFiles) {
        return new CaseReader(List.of(), meshFiles).mesh(section, domain, folder);
    }

    /** Returns the one problem, or one for each step of the sweep. */
    public List<Problem> problems() {
        return request.problems();
    }

    /** Returns the points at which the fields are wanted. */
    public List<Vector3> probes() {
        return request.probes();
    }

    /** Returns the directions in which the far field is wanted. */
    public List<Vector3> farField() {
        return request.farField().directions();
    }

    /** Returns the repairs that were made to mesh files while reading, which a solution's warnings do not have. */
    public List<String> warnings() {
        return request.warnings();
    }

    /** Returns a mistake that a solve of one of the {@link #problems()} found, with its place in the case file. */
    public InputException locate(InputException mistake) {
        return request.locate(mistake);
    }

    /**
     * Does what {@link ResultFiles#of} does for the solution of one of the {@link #problems()}, and adds the case's name,
     * conditions, warnings and slices.
     */
    public ResultFiles results(Solution solution, Monitor monitor) {
        return new ResultFiles(request.withOnly(solution.problem()), solution, monitor);
    }

    /**
     * Solves the case, and writes the folder that {@code bim solve} writes. The files replace those of an earlier run
     * together, or not at all, and no other file is touched.
     *
     * <p>A sweep keeps each step that the folder holds, unless that step's problem, the version of NSBIM or the jar or
     * class folder of the kernel has changed. It cannot tell one {@code solver} from another. It keeps none
     * if the case holds code: a function, or a mesh with a {@linkplain org.nsbim.api.Surface#projection() projection}.
     *
     * @param solver what solves a problem, such as {@code bim::solve}
     * @param folder where the results go; it is created if need be
     * @param monitor follows the work, and may cancel it
     * @throws InputException if the case is at fault, or the folder cannot be written, is in use by another run, holds an input among its
     *     results, or has another's file where a result belongs
     * @throws SolveException if the problem could not be solved, or the results could not be written. A sweep throws it
     *     after its last step if any step failed.
     * @throws CancellationException if the monitor cancelled the run
     */
    public Outcome solve(BiFunction<Problem, Monitor, Solution> solver, Path folder, Monitor monitor) {
        RunOutcome run = new CaseRun(request, List.of(), folder, monitor).here(solver);
        return new Outcome(run.summary(), run.reachedAccuracy());
    }

    /**
     * How a run ended whose results have all been written.
     *
     * @param summary a short text for people to read, which ends with a line break
     * @param reachedAccuracy false only if the case asks for an accuracy, and its solve or a step of its sweep fell short
     */
    public record Outcome(String summary, boolean reachedAccuracy) {}
}
