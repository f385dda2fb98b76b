package org.nsbim.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.CaseReader;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.io.results.CaseRun;
import org.nsbim.io.results.RunOutcome;

/**
 * A case file that has been read, with the meshes and probes that it names. It is immutable.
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
        return request.farField();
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
     * Solves the case, and writes the folder that {@code bim solve} writes. The files replace those of an earlier run
     * together, or not at all, and no other file is touched.
     *
     * <p>A sweep keeps the steps that the folder holds, unless the case, its files, the version of NSBIM or the jar or
     * class folder of the kernel has changed. It cannot tell one {@code solver} from another.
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
        return new Outcome(new CaseRun(request, List.of(), folder, monitor).here(solver));
    }

    /** How a run ended whose results have all been written. */
    public static final class Outcome {
        private final RunOutcome run;

        private Outcome(RunOutcome run) {
            this.run = run;
        }

        /** Returns a short summary for people to read, which ends with a line break. */
        public String summary() {
            return run.summary();
        }

        /** Returns false only if the case asks for an accuracy, and its solve or a step of its sweep fell short. */
        public boolean reachedAccuracy() {
            return run.reachedAccuracy();
        }
    }
}
