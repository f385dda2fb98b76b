package org.nsbim.assembly.output;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Shortfall;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.topology.ElementTree;

/**
 * What the data that the elements cannot hold may add to a solution. That part has no total and no low moments, so a solve of
 * another order shows what it does from afar. Close by, neither solve may see it: a spot of radius r with a flux q raises the
 * value by q r / modulus, however large the element is.
 */
public final class Unheld {
    /** Between the nodes, data that the elements resolve stay below this multiple of what they have at them. */
    private static final double RESOLVED = 2;

    private final Solved solved;
    private final Geometry geometry;

    /** Takes the first load, which alone has prescribed data. */
    public Unheld(Solved solved) {
        this.solved = solved;
        geometry = solved.model().geometry();
    }

    private Shortfall on(int face) {
        return solved.model().unknowns().shortfall(face);
    }

    private double spacing(int face) {
        return geometry.faces().width(face)
                / Math.max(1, geometry.faces().get(face).order());
    }

    private double highest(int face, Layer layer) {
        return Stream.of(solved.trace(0).total(face, layer))
                .mapToDouble(Value::norm)
                .max()
                .orElseThrow();
    }

    /** Returns the integral over a real face of the square of a layer that it is given and lacks. */
    public double square(int face, Layer layer) {
        Shortfall lack = on(face);
        if (layer == Layer.VALUE) {
            return lack.value();
        }
        return lack.flux() + (lack.admittance() == 0 ? 0 : lack.admittance() * Math.pow(highest(face, Layer.VALUE), 2));
    }

    /** Returns the most by which the flux that a face lacks changes the value. For a disc, it is exact. */
    private double rise(int face) {
        return Math.sqrt(square(face, Layer.FLUX) / Math.PI)
                / solved.model().regionOf(face).modulus();
    }

    /** Returns the error of the value at a point in the user's coordinates, or of a derivative as a part of its usual size. */
    double at(Vector3 point, boolean isDerivative) {
        ElementTree.Hit hit = geometry.nearest(point);
        int face = geometry.topology().symmetry().sourceOfElement(hit.element());
        if (on(face).equals(Shortfall.NONE)) {
            return 0;
        }
        // What lies between the nodes dies away over about their spacing.
        double reach = spacing(face) + hit.distance();
        // At a corner, the first mode that a face lacks is about its order times its mean.
        double error = (rise(face)
                        + geometry.faces().get(face).order()
                                * Math.sqrt(on(face).value() / solved.sizes(0).area(face)))
                * Math.pow(spacing(face) / reach, 4);
        return isDerivative
                ? error
                        / reach
                        * solved.model().regionOf(face).modulus()
                        / solved.sizes(0).overall(Layer.FLUX)
                : error;
    }

    /** Returns by how much the value's magnitude on some real faces may exceed its peak there. */
    double aboveValue(int[] faces, double peak) {
        return IntStream.of(faces)
                .filter(face -> !on(face).equals(Shortfall.NONE))
                .mapToDouble(face -> Math.max(highest(face, Layer.VALUE) + rise(face), on(face).tallestValue()) - peak)
                .reduce(0, Math::max);
    }

    /** Returns by what part of itself a peak of derivatives on some real faces may be exceeded under a narrow load. */
    double aboveDerivative(int[] faces) {
        double tallest =
                IntStream.of(faces).mapToDouble(face -> on(face).tallestFlux()).reduce(0, Math::max);
        if (tallest == 0) {
            return 0;
        }
        double seen = IntStream.of(faces)
                .mapToDouble(face -> highest(face, Layer.FLUX))
                .reduce(0, Math::max);
        return seen == 0 ? 0 : Math.max(0, tallest / seen - RESOLVED);
    }
}
