package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Answer;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.Slice;

/**
 * One solve, with all that its case asks for evaluated. It touches no file system, so it can run anywhere.
 *
 * @param request the case
 * @param solution the solved problem
 * @param probes the fields at the case's probes, if it has any
 * @param answers every number that is no field, with its error
 * @param slices the fields on each of the case's slices
 * @param directivity the far field all around, where there is one
 * @param cases the same for each load case, by its name. The whole then has only their answers
 * @param seconds the wall time of all this
 */
record Step(
        Case request,
        Solution solution,
        Optional<Samples> probes,
        List<Answer> answers,
        List<Samples> slices,

        Optional<Directivity> directivity,
        Map<String, Step> cases,
        double seconds) {
    static final String SUMMARY = "summary.json";
    static final String REPORT = "report.html";
    static final String PROBES = "probes.csv";
    private static final String SURFACE_CSV = "surface.csv";
    private static final String SURFACE_VTU = "surface.vtu";

    /** Solves a step of a case, counted from 0. */
    static Step solve(Case request, int index, BiFunction<Problem, Monitor, Solution> solver, Monitor monitor) {
        long start = System.nanoTime();
        Solution solution;
        try {
            solution = solver.apply(request.problem(index), monitor);
        } catch (InputException mistake) {
            throw request.locate(mistake);
        }
        return of(request, solution, (System.nanoTime() - start) * 1e-9, monitor);
    }

    /** Evaluates what a case asks of a solution that took some seconds. */
    static Step of(Case request, Solution solution, double seconds, Monitor monitor) {
        long start = System.nanoTime();
        try {
            Step step = evaluate(request, solution, request.slices(), seconds, monitor);
            return new Step(
                    request,
                    solution,
                    step.probes,
                    step.answers,
                    step.slices,
                    Directivity.of(solution, monitor),
                    step.cases,
                    seconds + (System.nanoTime() - start) * 1e-9);
        } catch (InputException mistake) {
            throw request.locate(mistake);
        }
    }

    /** Does the same without slices and directivity, which can cost more than a solve. */
    static Step brief(Case request, Solution solution, double seconds, Monitor monitor) {
        return evaluate(request, solution, List.of(), seconds, monitor);
    }

    private static Step evaluate(Case request, Solution solution, List<Slice> planes, double seconds, Monitor monitor) {
        List<Answer> answers = solution.answers(monitor);
        Map<String, Step> cases = new LinkedHashMap<>();
        solution.loadCases().forEach((name, own) -> cases.put(name, evaluate(request, own, planes, seconds, monitor)));
        Optional<Samples> probes = Optional.of(solution.problem().probes())
                .filter(points -> !points.isEmpty() && cases.isEmpty())
                .map(points -> solution.probe(points, monitor));
        List<Samples> slices = planes.stream()
                .filter(any -> cases.isEmpty())
                .map(slice -> solution.probe(slice.points(), monitor))
                .toList();
        return new Step(request, solution, probes, answers, slices, Optional.empty(), cases, seconds);
    }

    /** Returns the steps that have fields: those of its load cases, or else itself under no name. */
    Map<String, Step> loaded() {
        return cases.isEmpty() ? Map.of("", this) : cases;
    }

    /** Returns the names of those files of a step that are known before it is solved. */
    static List<String> fileNames(Case request) {
        List<String> names = new ArrayList<>(List.of(SUMMARY, REPORT));
        for (String prefix : FileNames.prefixes(request.problem().loadCases().keySet())) {
            Stream.concat(
                            Stream.of(SURFACE_CSV, SURFACE_VTU, PROBES)
                                    .limit(request.probes().isEmpty() ? 2 : 3),
                            request.slices().stream().map(Step::fileName))
                    .forEach(name -> names.add(prefix + name));
        }
        request.problem()
                .analysis()
                .filter(name -> name.equals(Problem.TRANSFER)
                        || Overview.modes(request.problem()).isPresent())
                .map(TableFile::fileName)
                .ifPresent(names::add);
        return names;
    }

    static String fileName(Slice slice) {
        return "slice_" + slice.name() + ".vtu";
    }

    /** Returns the files of the step's folder by name. The summary comes last, so that scripts can wait for it.
     *
     * @param sharesScripts whether the report takes its scripts from the folder above
     */
    Map<String, Content> files(boolean sharesScripts) {
        Map<String, Content> files = new LinkedHashMap<>();
        Iterator<String> prefixes = FileNames.prefixes(cases.keySet()).iterator();
        loaded().values().forEach(own -> own.addFields(prefixes.next(), files));
        Kernel kernel = solution.problem().kernel();
        solution.tables()
                .forEach((name, table) ->
                        FileNames.add(kernel, TableFile.fileName(name), new TableFile(name, table), files));
        if (request.sweep().isEmpty()) {
            FileNames.addOwn(
                    kernel,
                    List.of(new StepOutcome(solution.problem().parameters(), solution.centers(), solution::tables)),
                    files);
        }
        files.put(
                REPORT, out -> StepReport.of(this).sharingScripts(sharesScripts).writeTo(out));
        files.put(SUMMARY, out -> SummaryJson.write(this, out));
        return files;
    }

    private void addFields(String prefix, Map<String, Content> files) {
        files.put(prefix + SURFACE_CSV, out -> SampleCsv.writeSurface(solution.boundary(), out));
        files.put(prefix + SURFACE_VTU, out -> VtuFile.writeSurface(solution, out));
        probes.ifPresent(samples -> files.put(prefix + PROBES, out -> SampleCsv.writeProbes(samples, out)));
        for (int i = 0; i < slices.size(); i++) {
            Slice slice = request.slices().get(i);
            Samples samples = slices.get(i);
            files.put(prefix + fileName(slice), out -> VtuFile.writeSlice(slice, samples, out));
        }
    }

    /** Returns the warnings of the reader and the solution, then those about where results were asked for. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(request.warnings());
        warnings.addAll(solution.warnings());
        loaded().values().iterator().next().warnOfPlaces(warnings);
        return warnings;
    }

    private void warnOfPlaces(List<String> warnings) {
        long outside = probes.map(Step::countOutside).orElse(0L);
        if (outside > 0) {
            warnings.add(outside + " of " + probes.orElseThrow().size() + " probes "
                    + (outside == 1 ? "lies outside the domain, and has" : "lie outside the domain, and have")
                    + " no values.");
        }
        for (int i = 0; i < slices.size(); i++) {
            if (countOutside(slices.get(i)) == slices.get(i).size()) {
                warnings.add("Slice \"" + request.slices().get(i).name() + "\" lies wholly outside the domain.");
            }
        }
    }

    private static long countOutside(Samples samples) {
        return IntStream.range(0, samples.size())
                .filter(point -> !samples.inDomain(point))
                .count();
    }
}
