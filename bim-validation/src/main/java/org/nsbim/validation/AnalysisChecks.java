package org.nsbim.validation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.Parameters;
import org.nsbim.api.Solution;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.FinishedSolve;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.Bim;

/** Runs each analysis of a kernel on a sphere. What its numbers mean is physics that only the author can test. */
final class AnalysisChecks {
    private final Specimen specimen;
    private final Bim bim;

    private record Finished(Parameters parameters, Map<String, Table> tables, Map<String, Vector3> centers)
            implements FinishedSolve {}

    AnalysisChecks(Specimen specimen, Bim bim) {
        this.specimen = specimen;
        this.bim = bim;
    }

    void run(Findings findings) {
        for (Analysis analysis : specimen.medium().analyses()) {
            String name = "analysis " + analysis.name();
            if (!specimen.allows(Domain.EXTERIOR)) {
                findings.skip(name, "the medium refuses exterior domains");
            } else if (analysis.tables().isPresent()) {
                findings.check(
                        name + " makes its tables",
                        () -> tables(solve(analysis, 1, findings), solve(analysis, 2, findings)));
            } else {
                findings.check(
                        name + " makes its matrix",
                        () -> matrix(solve(analysis, 1, findings)
                                .tables()
                                .values()
                                .iterator()
                                .next()));
            }
        }
    }

    private Solution solve(Analysis analysis, int divisions, Findings findings) {
        return findings.solve(
                bim,
                specimen.problem(
                                Domain.EXTERIOR,
                                Shapes.sphere(specimen.size(), divisions, 2),
                                specimen.atDepth(SourceProblem.CLEARANCE))
                        .analysis(analysis.name())
                        .build());
    }

    private Comparison matrix(Table found) {
        Matrix matrix = Matrix.of(
                found.rows().size(),
                found.rows().size(),
                (row, column) -> found.get(row, column).get(0));
        return Comparison.of(
                matrix,
                specimen.hasAdjoint() ? matrix : matrix.transposed(),
                0.05,
                "The matrix must be finite, and symmetric for a reciprocal equation. Look at the modes in analyses().");
    }

    private Comparison tables(Solution coarse, Solution fine) {
        String where = "The function given to withTables() in analyses() ";
        if (!labels(coarse).equals(labels(fine))) {
            return Comparison.holds(false, where + "makes tables whose names or labels depend on the mesh.");
        }
        for (Map.Entry<String, Table> named : fine.tables().entrySet()) {
            Table table = named.getValue();
            int width = Math.max(1, table.columns().size());
            if (!IntStream.range(0, table.rows().size() * width)
                    .allMatch(
                            k -> Double.isFinite(table.get(k / width, k % width).norm()))) {
                return Comparison.holds(false, where + "makes an entry of " + named.getKey() + " that is not finite.");
            }
        }
        return specimen
                .kernel()
                .files(List.of(new Finished(specimen.parameters(), fine.tables(), fine.centers())))
                .keySet()
                .stream()
                .filter(name -> !name.matches("[A-Za-z0-9._-]+"))
                .findFirst()
                .map(name -> Comparison.holds(
                        false,
                        "In files(), the name \"" + name
                                + "\" has more than letters, digits, dots, hyphens and underscores."))
                .orElse(Comparison.holds(true, "")
                        .withNote(String.join(", ", fine.tables().keySet())));
    }

    private static Set<List<Object>> labels(Solution solution) {
        return solution.tables().entrySet().stream()
                .map(named -> List.of(
                        named.getKey(),
                        named.getValue().rows(),
                        named.getValue().columns()))
                .collect(Collectors.toSet());
    }
}
