package org.nsbim.io.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.io.cad.PartNames;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;

/** The names that a case uses, which decide how much of its files' structure it sees. */
final class CaseNames {
    /** The sections in which no surface is named. */
    private static final List<Key<?>> NAMELESS = List.of(
            Keys.KERNEL,
            Keys.DOMAIN,
            Keys.PARAMETERS,
            Keys.MESH,
            Keys.REGIONS,
            Keys.PROBES,
            Keys.SOURCES,
            Keys.MIRRORS,
            Keys.SWEEP,
            Keys.SOLVER);

    private final List<String> sheets;
    private final Set<String> regions;
    private final Set<String> walls;

    /** Every key and text of the other sections. */
    private final Set<String> words;

    /** The parts of bodies. */
    private final Set<String> parts;

    private final boolean keepsSolidsApart;

    /** It takes whether solids that touch must not be fused unasked. */
    CaseNames(Entry root, boolean keepsSolidsApart) {
        this.keepsSolidsApart = keepsSolidsApart;
        parts = root.get(Keys.BODIES).stream()
                .flatMap(section -> section.map().values().stream())
                .flatMap(body -> body.get(Keys.PARTS).stream().flatMap(List::stream))
                .collect(Collectors.toSet());
        sheets = root.get(Keys.SHEETS).orElse(List.of());
        regions = keysUnder(root, Keys.REGIONS);
        walls = keysUnder(root, Keys.BOUNDARY);
        words = root.map().values().stream()
                .filter(section -> NAMELESS.stream().noneMatch(key -> key.name().equals(section.name())))
                .flatMap(section -> section.name().equals(Keys.LOAD_CASES.name())
                                || section.name().equals(Keys.INTEGRALS.name())
                        ? section.map().values().stream()
                        : Stream.of(section))
                .flatMap(CaseNames::wordsIn)
                .collect(Collectors.toSet());
    }

    /** Returns the keys of a section of the case, and of that section in its load cases. */
    private static Set<String> keysUnder(Entry root, Key<Entry> key) {
        return Stream.concat(Stream.of(root), root.entries(Keys.LOAD_CASES).stream())
                .flatMap(map -> map.get(key).stream())
                .flatMap(section -> section.map().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static Stream<String> wordsIn(Entry entry) {
        return Stream.of(
                        Stream.of(entry.scalar()),
                        entry.map().keySet().stream(),
                        Stream.concat(entry.list().stream(), entry.map().values().stream())
                                .flatMap(CaseNames::wordsIn))
                .flatMap(each -> each);
    }

    /** Returns the sheets that a mesh has already. Names that selections give come later. */
    List<String> sheetsIn(Mesh mesh) {
        return mesh.surfaces().stream()
                .map(Surface::name)
                .flatMap(Surfaces::prefixes)
                .filter(sheets::contains)
                .distinct()
                .toList();
    }

    /** The faces between a file's volumes matter only to a case that names one of those, or one of the faces. */
    boolean needsInterfaces(Mesh mesh) {
        return mesh.surfaces().stream()
                .filter(Volumes::isInner)
                .anyMatch(surface -> keepsSolidsApart
                        || surface.isSheet()
                        || surface.body().isPresent()
                        || surface.volumes().stream()
                                .flatMap(Volumes::keys)
                                .anyMatch(key -> regions.contains(key) || parts.contains(key))
                        || regions.contains(surface.name())
                        || sheets.contains(surface.name())
                        || walls.contains(surface.name()));
    }

    /**
     * Returns what the case does with the names in a CAD file. One that speaks of the part by its own name means all of
     * it, but for what it names apart.
     *
     * @param own the part's name, or else its file's stem
     * @param selected the names that selections give
     * @param elsewhere the names that other parts have too
     */
    PartNames.Usage usage(String own, Set<String> selected, Set<String> elsewhere) {
        Pattern whole = Pattern.compile(Pattern.quote(own) + "(\\.\\d+)?");
        boolean isWhole = Stream.concat(words.stream(), regions.stream()).anyMatch(whole.asMatchPredicate());
        Map<String, PartNames.Use> uses = new HashMap<>();
        Function<String, PartNames.Use> use = name -> {
            if (selected.contains(name) || (isWhole && name.equals(own))) {
                return PartNames.Use.BARRED;
            }
            if (words.stream().anyMatch(word -> mentions(word, name))) {
                return PartNames.Use.WANTED;
            }
            return isWhole || elsewhere.contains(name) ? PartNames.Use.BARRED : PartNames.Use.FREE;
        };
        return new PartNames.Usage(
                name -> uses.computeIfAbsent(name, use),
                name -> regions.stream().anyMatch(key -> mentions(key, name)));
    }

    /** A name may follow a part's prefix, or stand within the path of an answer. */
    private static boolean mentions(String word, String name) {
        return ("." + word + ".").contains("." + name + ".");
    }
}
