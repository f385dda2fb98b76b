package org.nsbim.io.cases;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.io.cases.Entry.Kind;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/** Applies the selections of one part that take whole faces or patches. */
final class Picks {
    private final Placement placement;
    private final Map<Integer, String> colors;
    private final Supplier<Optional<Mesh>> numbered;

    /**
     * Prepares them.
     *
     * @param colors those of the CAD faces, by their numbers
     * @param numbered gives the mesh that "bim check" sees, where the case has CAD meshed otherwise
     */
    Picks(Placement placement, Map<Integer, String> colors, Supplier<Optional<Mesh>> numbered) {
        this.placement = placement;
        this.colors = colors;
        this.numbered = numbered;
    }

    /** Returns a part's selections that take whole faces, or else those that are tests. */
    static List<Entry> selections(Entry part, boolean areWhole) {
        return part.get(Keys.SELECT).stream()
                .flatMap(section -> section.entries("a map of " + Keys.SELECT.meaning()).stream())
                .filter(selection -> selection.is(Kind.MAP) == areWhole)
                .toList();
    }

    Mesh apply(Entry part, Mesh whole) {
        Mesh mesh = whole;
        for (Entry selection : selections(part, true)) {
            if (Keys.PICK.check(selection).map().size() != 1) {
                throw selection.mustBe("a test, or a map with one of: face, near, color, patch");
            }
            Mesh before = mesh;
            mesh = selection.placing(() -> pick(before, selection));
        }
        return mesh;
    }

    private Mesh pick(Mesh mesh, Entry selection) {
        String name = selection.name();
        if (selection.has(Keys.FACE)) {
            return Meshes.selectFaces(mesh, name, nonEmpty(selection, Keys.FACE));
        }
        if (selection.has(Keys.COLOR)) {
            return Meshes.selectFaces(mesh, name, facesIn(mesh, nonEmpty(selection, Keys.COLOR)));
        }
        UnaryOperator<Mesh> choice = selection.has(Keys.PATCH)
                ? any -> Meshes.selectPatches(any, name, nonEmpty(selection, Keys.PATCH))
                : any -> Meshes.selectNear(
                        any,
                        name,
                        nonEmpty(selection, Keys.NEAR).stream()
                                .map(placement::undo)
                                .toList());
        return numbered.get()
                .map(other -> copied(choice.apply(renamed(other, "not " + name)), name, mesh))
                .orElseGet(() -> choice.apply(mesh));
    }

    private static <T> List<T> nonEmpty(Entry selection, Key<List<T>> key) {
        List<T> items = selection.require(key);
        if (items.isEmpty()) {
            throw selection.at(key).mustBe(key.meaning());
        }
        return items;
    }

    private static Mesh renamed(Mesh mesh, String name) {
        return Surfaces.assign(
                mesh,
                mesh.surfaces().stream().map(surface -> surface.withName(name)).toList(),
                mesh.surfaceIndices());
    }

    /** Selects in a mesh what another of the same part has under a name. A script's own mesh has no faces to go by. */
    private static Mesh copied(Mesh other, String name, Mesh mesh) {
        List<Integer> faces = other.surfaces().stream()
                .filter(surface -> surface.name().equals(name))
                .flatMap(surface -> surface.face().stream().boxed())
                .toList();
        if (!faces.isEmpty()) {
            return Meshes.selectFaces(mesh, name, faces);
        }
        ElementTree tree = ElementTree.of(other);
        return Meshes.selectElements(
                mesh,
                name,
                element -> Surfaces.of(
                                other,
                                tree.nearest(Triangle.of(mesh, element, 1).centre())
                                        .element())
                        .name()
                        .equals(name));
    }

    private List<Integer> facesIn(Mesh mesh, List<String> wanted) {
        Map<String, List<Integer>> byColor = mesh.surfaces().stream()
                .flatMap(surface -> surface.face().stream().boxed())
                .filter(colors::containsKey)
                .collect(Collectors.groupingBy(colors::get, TreeMap::new, Collectors.toList()));
        for (String color : wanted) {
            if (!byColor.containsKey(color)) {
                throw new InputException("no face has the color " + color + ". "
                        + (byColor.isEmpty()
                                ? "The file gives none."
                                : "There are: " + String.join(", ", byColor.keySet()) + "."));
            }
        }
        return wanted.stream()
                .flatMap(color -> byColor.getOrDefault(color, List.of()).stream())
                .toList();
    }
}
