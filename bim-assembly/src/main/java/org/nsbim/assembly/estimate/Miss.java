package org.nsbim.assembly.estimate;

import org.nsbim.api.AnswerPath;
import org.nsbim.api.Value;
import org.nsbim.assembly.output.Reading;

/**
 * By how much one number that was asked for may be off.
 *
 * @param path where it stands
 * @param number the number, or its magnitude if it is complex
 * @param relative its error over what it is measured against; 0 if it has no limit
 * @param urgency the same, as refinement takes it. A number that only lacks its first digit needs far less than its relative error says
 * @param entry what is known of it
 */
record Miss(AnswerPath path, double number, double relative, double urgency, Reading.Entry entry) {
    /** A number is measured against itself, down to this part of its scale. */
    private static final double SMALLEST = 0.01;

    /** A component is too, down to this part of its vector or tensor; and a mean or a derivative, to this part of its usual size. */
    private static final double SMALLEST_COMPONENT = 0.1;

    /** The components of a derivative mix as the axes turn, and err alike, so each is measured down to this part of all. */
    private static final double SMALLEST_STRESS = 0.3;

    /**
     * Returns the relative error of one component. One that cannot be told from zero is measured against its scale, but
     * an error that could hide one that matters always passes the aim. A zero by symmetry has terms that are known, so
     * one whose terms have no correct digit either has an error of its own size.
     *
     * @param isSingled whether it was named alone, so that it is measured against itself however small it is
     */
    static double measure(
            Value value, int component, double error, Reading.Entry entry, boolean isSingled, double aim) {
        if (!(error > 0)) {
            return 0;
        }
        if (2 * error > value.norm() && 2 * error > entry.terms().getAsDouble()) {
            return error
                    / Math.max(error / 10, Math.max(value.norm(), entry.terms().getAsDouble()));
        }
        return ofFloor(value, component, error, entry, isSingled, aim);
    }

    /** Returns a measure that passes the aim when {@link #measure} does, and by the factor by which the error must fall. */
    static double urgency(
            Value value, int component, double error, Reading.Entry entry, boolean isSingled, double aim) {
        if (!(error > 0)) {
            return 0;
        }
        double ofDigit = error > aim * value.norm()
                ? 2
                        * aim
                        * error
                        / Math.max(
                                error / 10, Math.max(value.norm(), entry.terms().getAsDouble()))
                : 0;
        return Math.max(ofDigit, ofFloor(value, component, error, entry, isSingled, aim));
    }

    private static double ofFloor(
            Value value, int component, double error, Reading.Entry entry, boolean isSingled, double aim) {
        double size = value.get(component).abs();
        double whole = Math.max(entry.scale(), value.norm());
        double floor = switch (entry.kind()) {
            case PLAIN, SHAPE -> Math.max(SMALLEST * whole, SMALLEST_COMPONENT * value.norm());
            case MEAN -> SMALLEST_COMPONENT * whole;
            default -> Math.max(SMALLEST_COMPONENT * whole, SMALLEST_STRESS * value.norm());
        };
        boolean isZero = size <= 2 * error;
        if (isSingled) {
            return error / Math.max(size, isZero ? SMALLEST * whole : 0);
        }
        return error / Math.max(Math.max(size, floor), isZero ? Math.min(whole, floor / (2 * aim)) : 0);
    }
}
