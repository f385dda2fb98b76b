package org.nsbim.io.cad.labels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.io.text.Names;

/** Tells the names that a person gave from those that an exporter made up. */
final class StepNames {
    /** What exporters write in place of a name. A condition under "default" could not tell such a surface from the rest. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[(<]?(|none|null|n/a|unknown|unnamed|unsaved|untitled|default|undefined|not specified"
                    + "|(advanced_)?face|surface|shell|solid|compound|(part)?body|open cascade .*)[)>]?");

    /** What they write when they count. */
    private static final Pattern COUNTED = Pattern.compile(
            "(?i)(|[fr]|\\*\\w+|(advanced_)?face|surface|solid|manifold_solid_brep|(part)?body)[ _.#:<-]*\\d+>?");

    private final Map<StepValue, Set<String>> ofShells = new HashMap<>();

    /** Returns the name of a face. One that all the faces of its shell have, or its body has, tells nothing about it. */
    Optional<String> ofFace(StepOutlines.Face face) {
        Set<String> all = ofShells.computeIfAbsent(
                face.shell(),
                shell -> StepBody.facesOf(shell).stream()
                        .map(each -> tidy(each.get(0).text()))
                        .collect(Collectors.toSet()));
        boolean isAlone = face.shell().get(1).items().size() == 1;
        return Optional.of(tidy(face.entity().get(0).text()))
                .filter(StepNames::isGiven)
                .filter(name -> !name.equals(tidy(face.body().name())) && (isAlone || all.size() > 1))
                .filter(name ->
                        !(COUNTED.matcher(name).matches() && all.stream().allMatch(StepNames::isGiven)));
    }

    /** Returns the names of a body, the one that tells it best from the others first. */
    static List<String> ofBody(StepBody body) {
        Stream<String> own = Stream.of(tidy(body.name()))
                .filter(name -> !COUNTED.matcher(name).matches());
        Stream<String> product = Stream.of(tidy(body.product()));
        return (body.isAlone() ? Stream.concat(product, own) : Stream.concat(own, product))
                .filter(StepNames::isGiven)
                // A dot marks the prefix of a part, and the ampersand parts a volume's names.
                .map(name -> name.replace('.', '_').replace(" & ", "_&_"))
                .distinct()
                .toList();
    }

    static boolean isGiven(String name) {
        return !PLACEHOLDER.matcher(name).matches();
    }

    private static String tidy(String name) {
        return Names.normal(name).replaceAll("\\p{Cc}", " ").strip();
    }
}
