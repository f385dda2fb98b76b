package org.nsbim.io.cases;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** The built-in shapes, with their keys and defaults. */
enum Shape {
    SPHERE,
    ELLIPSOID,
    BOX,
    CYLINDER,
    TORUS,
    DISC,
    RECTANGLE;

    private static final int DEFAULT_DIVISIONS = 4;

    /** Returns the keys of a mesh entry with this shape. */
    Section keys() {
        String what = name().toLowerCase(Locale.ROOT) + " key";
        Section own = switch (this) {
            case RECTANGLE -> Section.of(what, Keys.SIDES, Keys.SHEET_DIVISIONS, Keys.CENTER);
            case SPHERE, DISC -> Section.of(what, Keys.RADIUS, Keys.DIVISIONS, Keys.CENTER);
            case ELLIPSOID -> Section.of(what, Keys.RADII, Keys.DIVISIONS, Keys.CENTER);
            case BOX -> Section.of(what, Keys.SIZE, Keys.BOX_DIVISIONS, Keys.CENTER);
            case CYLINDER -> Section.of(what, Keys.RADIUS, Keys.HEIGHT, Keys.DIVISIONS, Keys.CENTER);
            case TORUS -> Section.of(what, Keys.MAJOR_RADIUS, Keys.MINOR_RADIUS, Keys.DIVISIONS, Keys.CENTER);
        };
        return own.and(Keys.MESH_PART);
    }

    Mesh build(Entry entry, int order) {
        Mesh centred = switch (this) {
            case SPHERE -> Shapes.sphere(entry.get(Keys.RADIUS).orElse(1.0), divisions(entry), order);
            case ELLIPSOID -> Shapes.ellipsoid(entry.require(Keys.RADII), divisions(entry), order);
            case BOX -> box(entry, order);
            case DISC -> Shapes.disc(entry.get(Keys.RADIUS).orElse(1.0), divisions(entry), order);
            case RECTANGLE -> rectangle(entry, order);
            case CYLINDER ->
                Shapes.cylinder(
                        entry.get(Keys.RADIUS).orElse(1.0),
                        entry.get(Keys.HEIGHT).orElse(1.0),
                        divisions(entry),
                        order);
            case TORUS ->
                Shapes.torus(
                        entry.require(Keys.MAJOR_RADIUS), entry.require(Keys.MINOR_RADIUS), divisions(entry), order);
        };
        return entry.get(Keys.CENTER)
                .map(center -> Meshes.translate(centred, center))
                .orElse(centred);
    }

    private static Mesh box(Entry entry, int order) {
        List<Integer> cells = entry.get(Keys.BOX_DIVISIONS).orElse(Collections.nCopies(3, DEFAULT_DIVISIONS));
        return Shapes.box(
                entry.get(Keys.SIZE).orElse(new Vector3(1, 1, 1)), cells.get(0), cells.get(1), cells.get(2), order);
    }

    private static Mesh rectangle(Entry entry, int order) {
        List<Integer> cells = entry.get(Keys.SHEET_DIVISIONS).orElse(Collections.nCopies(2, DEFAULT_DIVISIONS));
        List<Double> size = entry.get(Keys.SIDES).orElse(List.of(1.0, 1.0));
        return Shapes.rectangle(size.get(0), size.get(1), cells.get(0), cells.get(1), order);
    }

    private static int divisions(Entry entry) {
        return entry.get(Keys.DIVISIONS).orElse(DEFAULT_DIVISIONS);
    }
}
