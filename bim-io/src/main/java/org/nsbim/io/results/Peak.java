package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Field;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;

/**
 * The largest value of a field on the boundary.
 *
 * @param quantity the field's name
 * @param isMagnitude whether the value is a magnitude, rather than a signed scalar
 * @param value the largest value
 * @param point where it is reached
 * @param surface the surface there
 */
record Peak(String quantity, boolean isMagnitude, double value, Vector3 point, String surface) {
    /** Returns the peak of each derived scalar, then that of the magnitude of the kernel's value. */
    static List<Peak> of(SurfaceSamples boundary) {
        List<Peak> peaks = new ArrayList<>();
        for (Field field : derivedScalars(boundary)) {
            peaks.add(of(boundary, field, field.quantity().isComplex()));
        }
        peaks.add(of(boundary, boundary.fields().get(0), true));
        return peaks;
    }

    /** Returns the scalar fields that follow the value and the flux. */
    static List<Field> derivedScalars(SurfaceSamples boundary) {
        return boundary.fields().stream()
                .skip(2)
                .filter(field -> field.quantity().components() == 1)
                .toList();
    }

    private static Peak of(SurfaceSamples boundary, Field field, boolean magnitude) {
        int best = 0;
        double largest = Double.NaN;
        for (int point = 0; point < field.size(); point++) {
            double value = magnitude ? magnitude(field, point) : field.re(point, 0);
            if (value > largest || Double.isNaN(largest)) {
                largest = value;
                best = point;
            }
        }
        return new Peak(field.quantity().name(), magnitude, largest, boundary.point(best), boundary.surface(best));
    }

    /** Returns the norm of a field's value at a point. */
    static double magnitude(Field field, int point) {
        double sum = 0;
        for (int c = 0; c < field.quantity().components(); c++) {
            sum += field.re(point, c) * field.re(point, c) + field.im(point, c) * field.im(point, c);
        }
        return Math.sqrt(sum);
    }
}
