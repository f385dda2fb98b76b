package org.nsbim.io.mesh.formats.fastcap;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Solids;
import org.nsbim.mesh.topology.Cells;
import org.nsbim.mesh.topology.ClosedMesh;

/**
 * A FastCap deck as regions. FastCap gives each panel the permittivities beside it, so the panels are joined, and each piece
 * of space between them takes the permittivity that they all give it.
 *
 * @param mesh the joined panels. A conductor's are one body, and a sheet where both sides have a dielectric
 * @param outside the relative permittivity of the unbounded space
 * @param permittivities that of each of the mesh's named volumes
 * @param files the files that were read
 * @param warnings the repairs
 */
public record FastCapDeck(
        Mesh mesh, Complex outside, Map<String, Complex> permittivities, List<Path> files, List<String> warnings) {
    /** What the name of a dielectric's panels starts with. */
    public static final String DIELECTRIC = "dielectric";

    /** What the name of a dielectric's volume starts with. */
    public static final String PERMITTIVITY = "permittivity ";

    /**
     * Reads a list file or a panel file.
     *
     * @throws InputException if it is malformed, or its panels bound no regions
     */
    public static FastCapDeck read(Path file) {
        return new Reading(file, new FastCapPanels(file)).deck();
    }

    private static final class Reading {
        private final Path file;
        private final FastCapPanels panels;
        private final Map<String, FastCapPanels.Role> roles = new HashMap<>();
        private final Map<FastCapPanels.Conductor, String> names = new LinkedHashMap<>();
        private final ClosedMesh closed;
        private final Mesh mesh;
        private final Cells cells;
        private final Complex[] permittivities;

        Reading(Path file, FastCapPanels panels) {
            this.file = file;
            this.panels = panels;
            nameConductors();
            List<Surface> surfaces = new ArrayList<>();
            for (FastCapPanels.Role role : panels.roles.keySet()) {
                Surface surface = Surface.faceted(conductor(role).orElse(DIELECTRIC));
                for (int number = 2;
                        roles.putIfAbsent(surface.name(), role) != null;
                        number = Math.max(number + 1, surfaces.size())) {
                    surface = surface.withName(conductor(role).orElse(DIELECTRIC) + " " + number);
                }
                surfaces.add(role.conductor().isPresent() ? surface.asSheet() : surface);
            }
            closed = new ClosedMesh(Inspection.of(panels.mesh(surfaces)));
            mesh = closed.mesh();
            cells = closed.cells();
            permittivities = new Complex[cells.count()];
            Arrays.fill(permittivities, Complex.ZERO);
        }

        /** A name that several groups use takes its group's after a percent sign, as in FastCap's output. */
        private void nameConductors() {
            List<FastCapPanels.Conductor> all = panels.roles.keySet().stream()
                    .flatMap(role -> role.conductor().stream())
                    .map(panels::resolve)
                    .distinct()
                    .toList();
            if (all.isEmpty()) {
                throw new InputException(file + ": it has no panels of a conductor.");
            }
            Map<String, Long> uses =
                    all.stream().collect(Collectors.groupingBy(FastCapPanels.Conductor::name, Collectors.counting()));
            all.forEach(own -> names.put(
                    own,
                    uses.getOrDefault(own.name(), 0L) > 1 || own.name().equals(DIELECTRIC)
                            ? own.name() + "%" + own.group()
                            : own.name()));
        }

        private Optional<String> conductor(FastCapPanels.Role role) {
            return role.conductor().map(panels::resolve).map(names::get);
        }

        private FastCapPanels.Role role(int element) {
            Surface surface = Surfaces.of(mesh, element);
            return Objects.requireNonNull(roles.get(closed.joints()
                    .getOrDefault(surface.name(), List.of(surface))
                    .get(0)
                    .name()));
        }

        private InputException refusal(int element, String cause) {
            return new InputException(file + ": the panels bound no regions near "
                    + Triangle.of(mesh, element, 1).centre() + ": " + cause);
        }

        FastCapDeck deck() {
            checkEdges();
            closed.defects().stream().findFirst().ifPresent(problem -> {
                throw new InputException(file + ": " + problem);
            });
            BitSet metal = metal();
            int[] elements = IntStream.range(0, mesh.elementCount()).toArray();
            IntStream.of(elements).forEach(element -> claim(element, metal));
            IntStream.of(elements)
                    .filter(element -> role(element).reference().isEmpty())
                    .forEach(element -> claimEitherSide(element, metal));
            Map<String, Complex> named = new TreeMap<>();
            IntFunction<List<String>> volume = cell -> {
                if (cell == 0 || metal.get(cell)) {
                    return cell == 0 ? List.of() : List.of(Volumes.UNNAMED);
                }
                Complex own = permittivities[cell];
                String name = PERMITTIVITY
                        + digits(own.re())
                        + (own.im() == 0 ? "" : (own.im() < 0 ? "-j" : "+j") + digits(Math.abs(own.im())));
                named.put(name, permittivities[cell]);
                return List.of(name);
            };
            Map<List<Integer>, Integer> places = new TreeMap<>(
                    Comparator.<List<Integer>>comparingInt(key -> key.get(0)).thenComparingInt(key -> key.get(1)));
            IntFunction<List<Integer>> keyOf =
                    element -> List.of(mesh.surfaceOf(element), cells.sections().of(element));
            IntStream.of(elements).forEach(element -> places.putIfAbsent(keyOf.apply(element), element));
            List<Surface> surfaces = new ArrayList<>();
            places.replaceAll((key, element) -> surface(element, metal, volume)
                    .map(surface -> {
                        surfaces.add(surface);
                        return surfaces.size() - 1;
                    })
                    .orElse(Surfaces.DROPPED));
            Mesh regions = Surfaces.assign(
                    mesh,
                    surfaces,
                    IntStream.of(elements)
                            .map(element -> places.getOrDefault(keyOf.apply(element), Surfaces.DROPPED))
                            .toArray());
            // Panels that share no corners are what a deck is made of, and no defect.
            List<String> warnings = closed.notableRepairs().stream()
                    .filter(repair -> repair.startsWith("dropped"))
                    .map(repair -> file + ": " + repair)
                    .toList();
            return new FastCapDeck(regions, permittivities[0], named, List.copyOf(panels.files), warnings);
        }

        /** A full stop would part the path of an answer. */
        private static String digits(double number) {
            return BigDecimal.valueOf(number)
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', ',');
        }

        private void checkEdges() {
            Edges edges = Edges.of(mesh);
            for (int side = 0; side < edges.sides(); side++) {
                if (edges.isOpen(side) && role(side / 3).conductor().isEmpty()) {
                    throw refusal(
                            side / 3,
                            "a dielectric's panel has an edge that meets no other. Close the surface around each dielectric: make a plane into a thick slab.");
                }
                Optional<String> own = conductor(role(side / 3));
                for (int other : edges.all(side)) {
                    Optional<String> others = conductor(role(other / 3));
                    if (own.isPresent() && others.isPresent() && !own.equals(others)) {
                        throw new InputException(file + ": the conductors \"" + own.get() + "\" and \"" + others.get()
                                + "\" touch near " + mesh.node(edges.from(side))
                                + ". If they are one, give them one name, and end the first one's line with a +.");
                    }
                }
            }
        }

        /** Returns the cells that one conductor alone bounds. They have no field. */
        private BitSet metal() {
            Map<Integer, Set<Optional<String>>> bounds = new HashMap<>();
            for (int element = 0; element < mesh.elementCount(); element++) {
                for (int cell : List.of(cells.behind(element), cells.ahead(element))) {
                    bounds.computeIfAbsent(cell, any -> new HashSet<>()).add(conductor(role(element)));
                }
            }
            BitSet metal = new BitSet();
            bounds.forEach((cell, own) ->
                    metal.set(cell, cell > 0 && own.size() == 1 && !own.contains(Optional.<String>empty())));
            return metal;
        }

        private void claim(int element, BitSet metal) {
            FastCapPanels.Role role = role(element);
            Triangle panel = Triangle.of(mesh, element, 1);
            double height = role.reference()
                    .map(point -> point.minus(panel.centre()).unit().dot(panel.normal(0, 0)))
                    .orElse(1.0);
            if (!(Math.abs(height) > 1e-9)) {
                throw refusal(element, "the reference point lies in the plane of this panel, and so on neither side.");
            }
            if (role.reference().isPresent() || metal.get(cells.ahead(element)) || metal.get(cells.behind(element))) {
                give(cells.ahead(element), height > 0 ? role.near() : role.far(), element, metal);
                give(cells.behind(element), height > 0 ? role.far() : role.near(), element, metal);
            }
        }

        /** A plate has one permittivity in its statement, though it may lie between two. */
        private void claimEitherSide(int element, BitSet metal) {
            Complex given = role(element).near();
            List<Integer> sides = List.of(cells.ahead(element), cells.behind(element));
            boolean isMet = sides.stream().anyMatch(cell -> permittivities[cell].equals(given));
            sides.stream()
                    .filter(cell -> !isMet || permittivities[cell].equals(Complex.ZERO))
                    .forEach(cell -> give(cell, given, element, metal));
        }

        private void give(int cell, Complex permittivity, int element, BitSet metal) {
            if (metal.get(cell)) {
                return;
            }
            if (!permittivities[cell].equals(Complex.ZERO) && !permittivities[cell].equals(permittivity)) {
                throw refusal(
                        element,
                        "this panel gives the permittivity " + Value.of(permittivity)
                                + " to a space that another gives " + Value.of(permittivities[cell])
                                + ". Look for a gap, or for a reference point on the wrong side.");
            }
            permittivities[cell] = permittivity;
        }

        private Optional<Surface> surface(int element, BitSet metal, IntFunction<List<String>> volume) {
            Set<String> volumes = new HashSet<>(volume.apply(cells.behind(element)));
            Solids.toggle(volumes, volume.apply(cells.ahead(element)));
            boolean isPlate = !metal.get(cells.behind(element)) && !metal.get(cells.ahead(element));
            Optional<String> conductor = conductor(role(element));
            if (volumes.isEmpty() && !(isPlate && conductor.isPresent())) {
                return Optional.empty();
            }
            Surface surface = conductor
                    .map(name -> Surface.faceted(name).inBody(name))
                    .orElse(Surface.faceted(DIELECTRIC))
                    .withVolumes(volumes);
            return Optional.of(isPlate && conductor.isPresent() ? surface.asSheet() : surface);
        }
    }
}
