package org.nsbim.api;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result of a solve that is no field on the boundary: a total, a motion, a peak, a table, or a quantity at each probe.
 *
 * @param path where it stands in summary.json
 * @param values one for each entry of the path
 * @param scale for each entry, the size that it would have if nothing cancelled in it
 * @param errors the estimated absolute error of each component, unless {@link Settings#estimatesError()} is off. A
 *     complex number has one real error. It is NaN for a number that has no limit as the mesh is refined
 * @param place where on the boundary it is reached, if it is a peak
 */
public record Answer(
        AnswerPath path, Field values, IntToDoubleFunction scale, Optional<Field> errors, Optional<Place> place) {
    /**
     * A point of the boundary.
     *
     * @param point where it is
     * @param surface the name of the surface there
     */
    public record Place(Vector3 point, String surface) {}

    /** Returns its first value, which is the only one unless its path has an index. */
    public Value value() {
        return values.get(0);
    }

    /** Returns the error of that value. */
    public Optional<Value> error() {
        return errors.map(all -> all.get(0));
    }

    /** Returns this answer of a load case, as the whole problem has it. */
    public Answer inLoadCase(String name) {
        return new Answer(path.inLoadCase(name), values, scale, errors, place);
    }

    /** Returns this answer with errors. */
    public Answer withErrors(Field estimated) {
        return new Answer(path, values, scale, Optional.of(estimated), place);
    }

    /** Returns each of its values, or components of them, that lie {@linkplain AnswerPath#below below} a path. */
    public Stream<Answer> below(String wanted) {
        int size = path.components();
        return path.below(wanted).stream()
                .flatMap(isWanted -> IntStream.range(0, path.entries()).boxed().flatMap(entry -> {
                    int[] axes = IntStream.range(0, size)
                            .filter(axis -> isWanted.test(entry * size + axis))
                            .toArray();
                    return axes.length == size
                            ? Stream.of(part(path.entry(entry), entry, 0))
                            : IntStream.of(axes)
                                    .mapToObj(axis -> part(path.entry(entry).component(axis), entry, axis));
                }));
    }

    private Answer part(AnswerPath own, int entry, int first) {
        UnaryOperator<Field> cut = whole -> Field.of(
                new Quantity(
                        whole.quantity().name(),
                        own.components(),
                        whole.quantity().isComplex()),
                1,
                any -> own.components() == 1 ? Value.of(whole.get(entry).get(first)) : whole.get(entry));
        return new Answer(own, cut.apply(values), any -> scale.applyAsDouble(entry), errors.map(cut), place);
    }
}
