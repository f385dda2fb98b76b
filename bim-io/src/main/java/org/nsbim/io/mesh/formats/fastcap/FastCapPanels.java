package org.nsbim.io.mesh.formats.fastcap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.cells.Polygon;
import org.nsbim.io.mesh.input.Doubles;
import org.nsbim.io.mesh.input.Ints;
import org.nsbim.io.mesh.input.Limits;
import org.nsbim.io.text.InputFile;
import org.nsbim.io.text.Names;

/** The panels of a deck, each with what its statements say of it. */
final class FastCapPanels {
    private static final int DEEPEST = 32;

    final Set<Path> files = new LinkedHashSet<>();

    /** What is said of the panels of each surface. */
    final Map<Role, Integer> roles = new LinkedHashMap<>();

    private final Doubles coordinates = new Doubles();
    private final Ints surfaceOf = new Ints();
    private final Map<Conductor, Conductor> renamed = new HashMap<>();
    private final Map<List<Object>, FastCapLines> opened = new HashMap<>();
    private final Path root;
    private int statements;

    /** A conductor is known by its name within a group. */
    record Conductor(String name, String group) {}

    /**
     * What lies beside a panel.
     *
     * @param conductor its conductor, unless it only parts two dielectrics
     * @param near the relative permittivity on the side of the reference point, or around a conductor
     * @param far that on the other side
     * @param reference the point, unless only one permittivity is given
     */
    record Role(Optional<Conductor> conductor, Complex near, Complex far, Optional<Vector3> reference) {}

    /** What a list says of a file. The group is empty for a dielectric's. */
    private record Use(
            Optional<String> group, Vector3 shift, Complex near, Complex far, Optional<Vector3> reference, int depth) {}

    FastCapPanels(Path file) {
        root = file;
        add(
                FastCapLines.read(file),
                new Use(Optional.of(""), Vector3.ZERO, Complex.ONE, Complex.ONE, Optional.empty(), 0));
    }

    private void add(FastCapLines text, Use use) {
        files.add(text.file());
        int groups = 1;
        String group = "GROUP1";
        // The groups since the last C line with no plus. FasterCap makes one of them all.
        Set<String> chain = new LinkedHashSet<>();
        for (FastCapLines.Line line : text.lines()) {
            if (++statements > Limits.ELEMENTS) {
                throw line.mistake(Limits.exceeded("statements", Limits.ELEMENTS));
            }
            switch (line.kind()) {
                case 'Q', 'T' -> addPanel(line, use);
                case 'N' -> use.group.ifPresent(own -> rename(line, own));
                case 'G' -> {
                    group = line.word(1, "the group's name");
                    chain.clear();
                }
                case 'C', 'D', 'B' -> {
                    include(text, line, use, group);
                    boolean goesOn = line.kind() != 'D' && line.hasSign(line.kind() == 'C' ? 6 : 10, "+");
                    if (line.kind() != 'D') {
                        requireOneMeaning(line, within(use, group), chain);
                        chain.add(within(use, group));
                        chain.removeIf(any -> !goesOn);
                    }
                    group = goesOn ? group : "GROUP" + ++groups;
                }
                default ->
                    throw line.mistake(InputFile.quote(line.words().get(0))
                            + " is no statement of FastCap. They are C, D, B, G, Q, T, N, End and File.");
            }
        }
    }

    /** A plus holds across a D line in FasterCap, and ends there in FastCap. */
    private void requireOneMeaning(FastCapLines.Line line, String group, Set<String> chain) {
        for (String earlier : chain) {
            if (!earlier.equals(group)) {
                Set<Conductor> shared = conductorsOf(earlier);
                shared.retainAll(conductorsOf(group));
                shared.stream().findFirst().ifPresent(conductor -> {
                    throw line.mistake("a D line stands between this line and a + above. FasterCap then joins the two"
                            + " conductors called " + InputFile.quote(conductor.name())
                            + ", and FastCap keeps them apart."
                            + " To join them, move the D line below this one. To keep them apart, remove the +.");
                });
            }
        }
    }

    /** Returns the conductors of a group and of the groups within it, each with its group's name from there on. */
    private Set<Conductor> conductorsOf(String group) {
        return roles.keySet().stream()
                .flatMap(role -> role.conductor().stream())
                .map(this::resolve)
                .filter(conductor -> (conductor.group + "_").startsWith(group + "_"))
                .map(conductor -> new Conductor(conductor.name, conductor.group.substring(group.length())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String within(Use outer, String group) {
        return outer.group
                        .filter(name -> !name.isEmpty())
                        .map(name -> name + "_")
                        .orElse("")
                + group;
    }

    private void include(FastCapLines text, FastCapLines.Line line, Use outer, String group) {
        if (outer.depth == DEEPEST) {
            throw line.mistake("the files include each other, or nest more than " + DEEPEST + " deep.");
        }
        FastCapLines named = opened.computeIfAbsent(
                List.of(text.file(), line.word(1, "the file's name")), any -> text.named(line, root));
        Optional<String> own = line.kind() == 'D' ? Optional.empty() : Optional.of(within(outer, group));
        if (line.kind() == 'D' && line.permittivity(2).equals(line.permittivity(3))) {
            // Such panels carry no charge, so they need not enclose anything.
            return;
        }
        if (line.kind() == 'C') {
            add(
                    named,
                    new Use(
                            own,
                            outer.shift.plus(line.point(3, "the translation")),
                            line.permittivity(2),
                            line.permittivity(2),
                            Optional.empty(),
                            outer.depth + 1));
            return;
        }
        // The reference point does not move with the panels, and lies outside unless a minus follows it.
        boolean isInside = line.hasSign(10, "-");
        add(
                named,
                new Use(
                        own,
                        outer.shift.plus(line.point(4, "the translation")),
                        line.permittivity(isInside ? 3 : 2),
                        line.permittivity(isInside ? 2 : 3),
                        Optional.of(outer.shift.plus(line.point(7, "the reference point"))),
                        outer.depth + 1));
    }

    private void rename(FastCapLines.Line line, String group) {
        Conductor from = resolve(new Conductor(line.word(1, "the old name"), group));
        Conductor to = resolve(new Conductor(line.word(2, "the new name"), group));
        if (!from.equals(to)) {
            renamed.put(from, to);
        }
    }

    /** Returns a conductor under its last name. */
    Conductor resolve(Conductor conductor) {
        Conductor next = renamed.get(conductor);
        return next == null ? conductor : resolve(next);
    }

    private void addPanel(FastCapLines.Line line, Use use) {
        Vector3[] corners = new Vector3[line.kind() == 'Q' ? 4 : 3];
        Arrays.setAll(corners, k -> line.point(2 + 3 * k, "a coordinate").plus(use.shift));
        int after = 2 + 3 * corners.length;
        Optional<Vector3> reference = use.reference.map(point ->
                line.hasNumber(after) ? line.point(after, "the reference point").plus(use.shift) : point);
        int surface = roles.computeIfAbsent(
                new Role(
                        use.group.map(group -> new Conductor(Names.normal(line.word(1, "the name")), group)),
                        use.near,
                        use.far,
                        reference),
                any -> roles.size());
        int[] cut = corners.length == 3
                ? new int[] {0, 1, 2}
                : Polygon.triangulate(corners)
                        .orElseThrow(() ->
                                line.mistake("the outline of this panel crosses itself. Give its corners in turn."));
        for (int i = 0; i < cut.length; i++) {
            coordinates.addPoint(corners[cut[i]]);
            if (i % 3 == 0) {
                surfaceOf.add(surface);
            }
        }
    }

    /** Returns the panels as triangles, on one surface for each role. */
    Mesh mesh(List<Surface> surfaces) {
        return Mesh.of(
                1,
                coordinates.toArray(),
                IntStream.range(0, 3 * surfaceOf.size()).toArray(),
                surfaceOf.toArray(),
                surfaces);
    }
}
