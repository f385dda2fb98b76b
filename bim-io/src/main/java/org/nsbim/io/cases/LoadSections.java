package org.nsbim.io.cases;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Vocabulary;

/** Reads what loads a problem, from the top of a case or from one of its load cases. Each section replaces what was there. */
final class LoadSections {
    private final Entry root;
    private final Kernel kernel;
    private final Medium medium;
    private final StepParts parts;
    private final Optional<SourceList> sources;

    /** Adds the sections of a map to some parts. */
    LoadSections(Entry root, Kernel kernel, Medium medium, InputFiles files, StepParts parts) {
        this.root = root;
        this.kernel = kernel;
        this.medium = medium;
        this.parts = parts;
        root.entries(Keys.REGIONS).forEach(this::readRegion);
        root.get(Keys.BOUNDARY).ifPresent(this::readBoundary);
        root.get(Keys.BACKGROUND).ifPresent(this::readBackgrounds);
        sources = root.get(Keys.SOURCES).map(section -> new SourceList(section, kernel, files));
        sources.ifPresent(list -> parts.add(scope -> List.copyOf(list.read(scope)), Problem.Builder::sources));
        inVolume(root, kernel)
                .forEach(entry -> parts.add(
                        scope -> arguments(entry, scope), (builder, given) -> builder.load(entry.name(), given)));
    }

    /** Returns the kernel's keys for its loads in the volume. They are known before the parameters, which may be misspelt. */
    static List<String> volumeKeys(Kernel kernel) {
        try {
            return Vocabulary.loads(kernel, kernel.medium(Parameter.examples(kernel.parameters()))).stream()
                    .map(Keyword::name)
                    .toList();
        } catch (InputException withoutExamples) {
            return List.of();
        }
    }

    /** Returns the loads in the volume among a map's entries. */
    static List<Entry> inVolume(Entry map, Kernel kernel) {
        return volumeKeys(kernel).stream()
                .flatMap(key -> map.find(key).stream())
                .toList();
    }

    /** Returns the keys of a region that are loads. */
    static List<String> regionKeys(Kernel kernel) {
        return Stream.concat(Stream.of(Keys.FLUX_JUMP.name()), volumeKeys(kernel).stream())
                .toList();
    }

    private Parameters arguments(Entry load, Scope scope) {
        return Arguments.of(
                load,
                Vocabulary.loads(kernel, medium).stream()
                        .filter(keyword -> keyword.name().equals(load.name()))
                        .findFirst()
                        .orElseThrow(() ->
                                load.mistake(kernel.name() + " takes no " + load.name() + " with these parameters.")),
                scope);
    }

    private void readRegion(Entry region) {
        region.get(Keys.FLUX_JUMP)
                .ifPresent(jump -> parts.addOnSurfaces(
                        scope -> Data.of(
                                        jump,
                                        kernel.flux().components(),
                                        kernel.flux().isComplex(),
                                        scope)
                                .function(),
                        (builder, function) -> builder.fluxJump(region.name(), function)));
        inVolume(region, kernel)
                .forEach(entry -> parts.add(
                        scope -> arguments(entry, scope),
                        (builder, given) -> builder.load(region.name(), entry.name(), given)));
    }

    private void readBoundary(Entry section) {
        for (Entry surface : section.entries("a map with " + Keys.BOUNDARY.meaning())) {
            parts.addOnSurfaces(
                    scope -> new Conditions(kernel, medium, scope).read(surface),
                    (builder, condition) -> builder.boundary(surface.name(), condition));
        }
    }

    /** A list of maps allows several of one kind, such as two sources. */
    private void readBackgrounds(Entry section) {
        List<Keyword<Background>> offered = medium.backgrounds();
        List<String> names = offered.stream().map(Keyword::name).toList();
        parts.add((builder, step) -> builder.withoutBackgrounds());
        for (Entry map : section.oneOrMore()) {
            for (Entry entry : map.entries(kernel.name() + " background", names)) {
                parts.add(
                        scope -> Arguments.of(entry, offered.get(names.indexOf(entry.name())), scope),
                        (builder, arguments) -> builder.background(entry.name(), arguments));
            }
        }
    }

    /** Returns whether a mistake is about something that it gives. */
    boolean gives(List<String> subject) {
        return !subject.isEmpty()
                && root.find(subject.get(0))
                        .filter(section -> subject.size() == 1
                                || !Set.of(Keys.BOUNDARY.name(), Keys.REGIONS.name())
                                        .contains(section.name())
                                || section.find(subject.get(1)).isPresent())
                        .isPresent();
    }

    /** Places a mistake that was found after reading, and whose subject starts at its map. */
    InputException locate(InputException mistake) {
        return root.locate(sources.map(list -> list.locate(mistake)).orElse(mistake));
    }
}
