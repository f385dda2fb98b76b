package org.nsbim.assembly.space;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nsbim.assembly.quadrature.Piece;
import org.nsbim.assembly.support.Workers;
import org.nsbim.mesh.geometry.Contour;

/**
 * Integrates data over their faces, on pieces that owe nothing to the mesh. A piece is quartered until the lines at which the
 * data break run plainly through it, its points are as dense as the data's own, and the sum of the errors is within a tolerance.
 */
final class DataIntegrals {
    /** Pieces of this depth are 6e-8 of their face across. */
    private static final int DEEPEST = 24;

    /** The most quarterings, beside one for each face, in search of what the data say is there. */
    private static final int MOST_SEARCHED = 5000;

    /** The most, beside one for each piece, for accuracy. Noise, or a jump that the data do not state, would take any number. */
    private static final int MOST_REFINED = 1000;

    private final List<FaceData> faces;
    private final Workers workers;

    /** A piece of one of the faces. */
    private record Part(int face, Piece piece, Contour contour) {}

    /** Its integrals. Their error has been measured if the effort, the number of quarterings for accuracy, is not zero. */
    private record Summed(Part part, FaceData.Sums sums, int effort, double error) {}

    private DataIntegrals(List<FaceData> faces, Workers workers) {
        this.faces = faces;
        this.workers = workers;
    }

    /** Returns the sums over each face, to a tolerance relative to the integral of the data's magnitude over all. */
    static List<FaceData.Sums> of(List<FaceData> faces, double tolerance, Workers workers) {
        DataIntegrals integrals = new DataIntegrals(faces, workers);
        List<FaceData.Sums> sums = faces.stream().map(FaceData::none).toList();
        integrals
                .refined(integrals.found(), tolerance)
                .forEach(each -> sums.get(each.part.face).add(each.sums));
        return sums;
    }

    private <S, T> List<T> map(List<S> items, Function<S, T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(items.size());
        workers.forEach(items.size(), i -> results.set(i, task.apply(items.get(i))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    private List<Part> quarters(Part part) {
        return part.piece.quarters().stream()
                .map(piece -> new Part(
                        part.face,
                        piece,
                        part.contour == Contour.NONE
                                ? Contour.NONE
                                : faces.get(part.face).contour(piece)))
                .toList();
    }

    private Summed sum(Part part, int effort) {
        return new Summed(part, faces.get(part.face).integrate(part.piece, part.contour, effort), effort, 0);
    }

    /** Quarters all the items that pass a test, in rounds, as long as a whole round can be afforded. */
    private <T> List<T> search(List<T> start, Predicate<T> hides, Function<T, List<T>> quarters) {
        List<T> done = new ArrayList<>();
        List<T> open = start;
        for (int depth = 0, left = MOST_SEARCHED + faces.size(); !open.isEmpty(); depth++) {
            List<T> hiding = open.stream().filter(hides).toList();
            left -= hiding.size();
            if (left < 0 || depth == DEEPEST) {
                done.addAll(open);
                break;
            }
            open.stream().filter(hides.negate()).forEach(done::add);
            open = map(hiding, quarters).stream().flatMap(List::stream).toList();
        }
        return done;
    }

    /** Returns pieces between whose points nothing hides. */
    private List<Summed> found() {
        List<Part> parts = search(
                map(
                                IntStream.range(0, faces.size()).boxed().toList(),
                                face -> faces.get(face).pieces().stream()
                                        .map(piece -> new Part(
                                                face, piece, faces.get(face).contour(piece)))
                                        .toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList(),
                part -> part.contour == Contour.UNCLEAR,
                this::quarters);
        return search(
                map(parts, part -> sum(part, 0)),
                each -> faces.get(each.part.face).spacing(each.part.piece) > each.sums.detail,
                each -> quarters(each.part).stream().map(part -> sum(part, 0)).toList());
    }

    private List<Summed> refined(List<Summed> start, double tolerance) {
        List<Summed> all = start;
        for (int left = MOST_REFINED + start.size(); ; ) {
            double magnitude =
                    all.stream().mapToDouble(each -> each.sums.magnitude).sum();
            double mean =
                    magnitude / all.stream().mapToDouble(each -> each.sums.area).sum();
            DoubleSummaryStatistics errors =
                    all.stream().mapToDouble(each -> error(each, mean)).summaryStatistics();
            if (!(errors.getSum() > tolerance * magnitude)) {
                return all;
            }
            double least = Math.max(errors.getMax() / 16, tolerance * magnitude / all.size());
            Predicate<Summed> isWorst = each -> error(each, mean) >= least;
            List<Summed> worst = all.stream().filter(isWorst).toList();
            left -= worst.size();
            if (left < 0 || worst.isEmpty()) {
                return all;
            }
            all = Stream.concat(
                            all.stream().filter(isWorst.negate()),
                            map(worst, this::measured).stream().flatMap(List::stream))
                    .toList();
        }
    }

    /** A rule has twice the degree of the face, so until it is measured its relative error is the square of the face's. */
    private static double error(Summed each, double mean) {
        if (each.part.piece.depth() >= DEEPEST) {
            return 0;
        }
        return each.effort == 0 ? StatUtils.sum(each.sums.squares) / mean : each.error;
    }

    private List<Summed> measured(Summed whole) {
        List<Summed> quarters = quarters(whole.part).stream()
                .map(part -> sum(part, whole.effort + 1))
                .toList();
        FaceData.Sums together = faces.get(whole.part.face).none();
        quarters.forEach(quarter -> together.add(quarter.sums));
        double error = together.distance(whole.sums) / 4;
        return quarters.stream()
                .map(quarter -> new Summed(quarter.part, quarter.sums, quarter.effort, error))
                .toList();
    }
}
