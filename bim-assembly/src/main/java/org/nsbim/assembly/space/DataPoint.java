package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** A point at which data are asked for, which notes what they use and what they say of themselves. It is one thread's. */
public final class DataPoint implements SurfacePoint {
    private final SurfacePoint point;
    private final int sign;
    final Notes notes;

    /** What the data did at one point. */
    static final class Notes {
        boolean usesPlace;
        boolean usesNormal;
        boolean usesFace;
        boolean isNodal;
        double detail = Double.POSITIVE_INFINITY;
        double[] levels = {};

        /** Adds what the data did at another point. */
        void add(Notes other) {
            usesPlace |= other.usesPlace;
            usesNormal |= other.usesNormal;
            usesFace |= other.usesFace;
            isNodal |= other.isNodal;
            detail = Math.min(detail, other.detail);
            levels = other.levels.length > levels.length ? other.levels : levels;
        }
    }

    /** Starts with no notes. */
    public DataPoint(SurfacePoint point) {
        this(point, 1, new Notes());
    }

    private DataPoint(SurfacePoint point, int sign, Notes notes) {
        this.point = point;
        this.sign = sign;
        this.notes = notes;
    }

    /** Returns the same point with its normal times a sign. */
    public DataPoint turned(int by) {
        return new DataPoint(point, sign * by, notes);
    }

    /** Returns whether any data have asked where it is, or how it faces. */
    public boolean isUsed() {
        return notes.usesPlace || notes.usesNormal;
    }

    /** Returns its place (ξ, η, 0) on its face, if it lies between the nodes. */
    Vector3 place() {
        return ((FaceData.Between) point).place;
    }

    /** Returns its position for a message, which makes no data depend on it. */
    public Vector3 where() {
        return point.position();
    }

    /** Returns what a user's function gives here, or an error that names the surface. It may be slow, so the monitor is asked first. */
    public Value evaluate(SurfaceFunction function, Monitor monitor) {
        monitor.checkCancelled();
        try {
            return Objects.requireNonNull(function.at(this), "it returned null");
        } catch (InputException | CancellationException known) {
            throw known;
        } catch (RuntimeException failure) {
            throw new InputException(
                    "the function that gives the data on \"" + point.surface().orElseThrow() + "\" failed at " + where()
                            + ": "
                            + Objects.requireNonNullElse(
                                    failure.getMessage(), failure.getClass().getName()),
                    failure);
        }
    }

    @Override
    public Vector3 position() {
        notes.usesPlace = true;
        return point.position();
    }

    @Override
    public Vector3 normal() {
        notes.usesNormal = true;
        return point.normal().times(sign);
    }

    @Override
    public double curvature() {
        notes.usesPlace = true;
        return sign * point.curvature();
    }

    @Override
    public Optional<String> surface() {
        return point.surface();
    }

    @Override
    public Vector3 withinElement() {
        notes.usesPlace = true;
        notes.usesFace = true;
        return point.withinElement();
    }

    @Override
    public void breaksAt(double level) {
        notes.levels = Arrays.copyOf(notes.levels, notes.levels.length + 1);
        notes.levels[notes.levels.length - 1] = level;
    }

    @Override
    public void hasDetail(double length) {
        notes.detail = Math.min(notes.detail, length);
    }

    @Override
    public void staysAtNodes() {
        notes.isNodal = true;
    }
}
