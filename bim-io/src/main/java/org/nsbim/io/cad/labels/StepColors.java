package org.nsbim.io.cad.labels;

import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The colours of a STEP file's faces, each as six hexadecimal digits. */
final class StepColors {
    /** The steps from a styled item to its colour, of which a sound file has seven. */
    private static final int DEEPEST = 10;

    private static final Map<String, String> PREDEFINED = Map.of(
            "black", "000000", "red", "ff0000", "green", "00ff00", "blue", "0000ff", "yellow", "ffff00", "magenta",
            "ff00ff", "cyan", "00ffff", "white", "ffffff");

    private final Map<StepValue, String> ofItems = new HashMap<>();

    StepColors(List<StepValue> entities) {
        for (String type : List.of("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM")) {
            entities.stream()
                    .filter(entity -> entity.text().equals(type))
                    .forEach(styled -> within(styled.get(1), new HashSet<>(), 0)
                            .ifPresent(color -> ofItems.put(styled.get(2), color)));
        }
    }

    /** Returns the colour of the narrowest thing around a face that has one. */
    Optional<String> of(StepOutlines.Face face) {
        return Stream.of(
                        face.entity(),
                        face.shell(),
                        face.body().item(),
                        face.body().representation())
                .map(ofItems::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Optional<String> within(StepValue style, Set<StepValue> seen, int depth) {
        if (style.is("COLOUR_RGB")) {
            return Optional.of(IntStream.rangeClosed(1, 3)
                    .mapToObj(part -> HexFormat.of().toHexDigits((byte) Math.round(
                            255 * Math.max(0, Math.min(1, style.get(part).number())))))
                    .collect(Collectors.joining()));
        }
        if (style.is("DRAUGHTING_PRE_DEFINED_COLOUR")) {
            return Optional.ofNullable(PREDEFINED.get(style.get(0).text().toLowerCase(Locale.ROOT)));
        }
        return depth == DEEPEST || !seen.add(style) || style.is("CURVE_STYLE") || style.is("POINT_STYLE")
                ? Optional.empty()
                : style.items().stream()
                        .flatMap(part -> within(part, seen, depth + 1).stream())
                        .findFirst();
    }
}
