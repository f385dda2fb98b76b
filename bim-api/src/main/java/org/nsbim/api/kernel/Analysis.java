package org.nsbim.api.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A matrix of the bodies' responses. Each mode is prescribed on each body in turn, with zero on the
 * others. Entry (i, j) is ∫ mode i · response to j dS, where the response is whichever of the value and the flux was
 * not prescribed.
 */
public final class Analysis {
    private final String name;
    private final String description;
    private final boolean prescribesValue;
    private final List<Mode> modes;
    private final Optional<Background> background;
    private final List<Parameter> bodyParameters;
    private final Optional<Function<Responses, List<Table>>> tables;
    private final UnaryOperator<Medium> regions;

    /** Creates an analysis whose modes are values, or else fluxes. */
    public Analysis(String name, String description, boolean prescribesValue, List<Mode> modes) {
        this(name, description, prescribesValue, modes, Optional.empty(), List.of(), Optional.empty(), own -> own);
    }

    private Analysis(
            String name,
            String description,
            boolean prescribesValue,
            List<Mode> modes,
            Optional<Background> background,
            List<Parameter> bodyParameters,
            Optional<Function<Responses, List<Table>>> tables,
            UnaryOperator<Medium> regions) {
        this.regions = regions;
        this.background = background;
        this.bodyParameters = List.copyOf(bodyParameters);
        this.tables = tables;
        this.name = name;
        this.description = description;
        this.prescribesValue = prescribesValue;
        this.modes = List.copyOf(modes);
    }

    /**
     * Returns this analysis with one more load: a background from infinity, with zero prescribed on every body. The
     * fields of the solution are then those of that load.
     */
    public Analysis withBackground(Background load) {
        return new Analysis(
                name, description, prescribesValue, modes, Optional.of(load), bodyParameters, tables, regions);
    }

    /** Returns this analysis with parameters that a problem may give to each body, such as a mass. */
    public Analysis withBodyParameters(List<Parameter> declared) {
        return new Analysis(name, description, prescribesValue, modes, background, declared, tables, regions);
    }

    /**
     * Returns this analysis with tables that take the place of its matrix in the results. The framework finds their
     * errors by making them from more than one solve, so their names and labels must not depend on the mesh.
     */
    public Analysis withTables(Function<Responses, List<Table>> maker) {
        return new Analysis(
                name, description, prescribesValue, modes, background, bodyParameters, Optional.of(maker), regions);
    }

    /** Returns this analysis with another medium in place of each region's, if it reads their parameters in its own way. */
    public Analysis withRegions(UnaryOperator<Medium> replacement) {
        return new Analysis(name, description, prescribesValue, modes, background, bodyParameters, tables, replacement);
    }

    /** Returns the medium that it solves in a region, given the region's own. */
    public Medium inRegion(Medium own) {
        return regions.apply(own);
    }

    /** Returns the background that is its first load, if it has one. */
    public Optional<Background> background() {
        return background;
    }

    /** Returns the parameters that a problem may give to each body. */
    public List<Parameter> bodyParameters() {
        return bodyParameters;
    }

    /** Returns what makes the tables that take the place of its matrix, if there are any. */
    public Optional<Function<Responses, List<Table>>> tables() {
        return tables;
    }

    /** Returns its key in a case file and in the results. */
    public String name() {
        return name;
    }

    /** Returns one line on what it gives. */
    public String description() {
        return description;
    }

    /** Returns whether the modes are values, rather than fluxes. */
    public boolean prescribesValue() {
        return prescribesValue;
    }

    /** Returns each body's modes. */
    public List<Mode> modes() {
        return modes;
    }

    /** One way to load a body. */
    public static final class Mode {
        private final String name;
        private final SurfaceFunction shape;

        /** Creates a mode from its label, and its data at a point measured from the body's center. */
        public Mode(String name, SurfaceFunction shape) {
            this.name = name;
            this.shape = shape;
        }

        /** Returns its label in the matrix, such as {@code x} or {@code rx}. */
        public String name() {
            return name;
        }

        /** Returns the data, at a point measured from the body's center. */
        public SurfaceFunction shape() {
            return shape;
        }
    }

    /** Returns the unit translations {@code x y z}, then the unit rotations {@code rx ry rz}, as vectors. */
    public static List<Mode> rigidMotions() {
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            Vector3 axis = Vector3.axis(i % 3);
            String name = String.valueOf("xyz".charAt(i % 3));
            modes.add(
                    i < 3
                            ? new Mode(name, SurfaceFunction.constant(Value.of(axis)))
                            : new Mode("r" + name, (r, n) -> Value.of(axis.cross(r))));
        }
        return List.copyOf(modes);
    }
}
