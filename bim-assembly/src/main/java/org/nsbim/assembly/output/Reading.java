package org.nsbim.assembly.output;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.nsbim.api.Answer;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Vector3;

/**
 * How an answer is read off any solution of one problem, and what its error is measured against.
 *
 * @param path where it stands
 * @param isUsual whether it counts when no answers are named
 * @param recipe its values in a solution, on any mesh
 * @param entries what is known of each value, in the solution that listed it
 * @param place where that solution has it, if it is a peak
 */
public record Reading(
        AnswerPath path,
        boolean isUsual,
        Function<Solved, Field> recipe,
        IntFunction<Entry> entries,
        Supplier<Optional<Answer.Place>> place) {
    /** How a value is made of the solution. */
    public enum Kind {
        /** Of its shape alone. */
        SHAPE,
        /** Of its values, or integrals. */
        PLAIN,
        /** Of the value's mean over a surface. Where that cancels, nothing depends on its digits. */
        MEAN,
        /** Of its derivatives at a point. */
        DERIVATIVE,
        /** The same at an edge, where they may turn out to have no limit. */
        DERIVATIVE_AT_EDGE,
        /** Of something that is known to have no limit. */
        NO_LIMIT
    }

    /**
     * One value of an answer.
     *
     * @param kind how it is made
     * @param scale the usual size of such a number. One that is far smaller needs fewer digits
     * @param terms the size of what it is a sum of, which is below the scale where the field has died away
     * @param near the points around which it is made, in the user's coordinates; none if it is made everywhere
     * @param least the relative error that it has at least, whatever two solves show
     * @param unheld what the data that the elements cannot hold may add to it
     * @param loads the two loads if it is the work of one in the other, so that it errs by the product of their errors
     */
    public record Entry(
            Kind kind,
            double scale,
            DoubleSupplier terms,
            Supplier<List<Vector3>> near,
            DoubleSupplier least,
            DoubleSupplier unheld,
            List<Integer> loads) {
        /** Creates the entry of a number that is no work of one load in another. */
        public Entry(
                Kind kind,
                double scale,
                DoubleSupplier terms,
                Supplier<List<Vector3>> near,
                DoubleSupplier least,
                DoubleSupplier unheld) {
            this(kind, scale, terms, near, least, unheld, List.of());
        }

        /** Creates the entry of a number that is too widely spread to feel what lies between the nodes. */
        public Entry(
                Kind kind, double scale, DoubleSupplier terms, Supplier<List<Vector3>> near, DoubleSupplier least) {
            this(kind, scale, terms, near, least, () -> 0);
        }

        /** Returns whether it is made of derivatives at a point. */
        public boolean isDerivative() {
            return kind == Kind.DERIVATIVE || kind == Kind.DERIVATIVE_AT_EDGE;
        }
    }

    /** Creates the reading of anything but a peak. */
    Reading(AnswerPath path, boolean isUsual, Function<Solved, Field> recipe, IntFunction<Entry> entries) {
        this(path, isUsual, recipe, entries, Optional::empty);
    }

    /** Returns the answer of the solution that listed it, without errors. */
    public Answer answer(Solved own) {
        return new Answer(
                path, recipe.apply(own), entry -> entries.apply(entry).scale(), Optional.empty(), place.get());
    }

    /** Returns the reading of one of its values, under another path. */
    Reading entry(int entry, AnswerPath named) {
        return new Reading(
                named,
                isUsual,
                recipe.andThen(all -> Field.of(all.quantity(), 1, any -> all.get(entry))),
                any -> entries.apply(entry));
    }

    /** Returns the reading of a load case's answer, as the whole problem has it. It errs as the work of that load in itself does. */
    Reading inLoadCase(String name, int index) {
        return new Reading(
                path.inLoadCase(name),
                isUsual,
                whole -> recipe.apply(whole.cases().get(index)),
                i -> {
                    Entry own = entries.apply(i);
                    return new Entry(
                            own.kind, own.scale, own.terms, own.near, own.least, own.unheld, List.of(index, index));
                },
                place);
    }
}
