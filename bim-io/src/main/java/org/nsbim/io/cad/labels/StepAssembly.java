package org.nsbim.io.cad.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.InputException;

/** Walks from the top products of a STEP file down to its bodies. */
final class StepAssembly {
    /** A file of a few lines can nest its products to far more uses than could be meshed. */
    private static final int MOST_USES = 100_000;

    private static final int DEEPEST = 200;

    private static final Map<String, Double> PREFIXES = Map.of(
            "", 1e3, ".KILO.", 1e6, ".HECTO.", 1e5, ".DECA.", 1e4, ".DECI.", 1e2, ".CENTI.", 10.0, ".MILLI.", 1.0,
            ".MICRO.", 1e-3, ".NANO.", 1e-6, ".PICO.", 1e-9);

    private record Use(StepValue child, StepFrame place) {}

    /** The PRODUCT_DEFINITION of each representation that is a product's shape. */
    private final Map<StepValue, StepValue> products = new LinkedHashMap<>();

    /** The representations that are related to each without a motion, and so are more of one shape. */
    private final Map<StepValue, Set<StepValue>> twins = new HashMap<>();

    private final Map<StepValue, List<Use>> uses = new HashMap<>();
    private final List<StepBody> bodies = new ArrayList<>();
    private int visits;

    private StepAssembly(List<StepValue> entities) {
        for (StepValue entity : entities) {
            StepValue definition =
                    entity.as("SHAPE_DEFINITION_REPRESENTATION").get(0).get(2);
            if (definition.text().startsWith("PRODUCT_DEFINITION")
                    && definition.get(2).get(2).is("PRODUCT")) {
                products.putIfAbsent(entity.get(1), definition);
            } else if (entity.text().equals("SHAPE_REPRESENTATION_RELATIONSHIP")) {
                twins.computeIfAbsent(entity.get(2), any -> new LinkedHashSet<>())
                        .add(entity.get(3));
                twins.computeIfAbsent(entity.get(3), any -> new LinkedHashSet<>())
                        .add(entity.get(2));
            }
        }
        for (StepValue entity : entities) {
            if (entity.is("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
                addUse(entity.get(0), entity.get(1).get(2).get(4));
            }
        }
    }

    /** Returns each body once for each place that it has. */
    static List<StepBody> bodies(List<StepValue> entities) {
        StepAssembly assembly = new StepAssembly(entities);
        Set<StepValue> parts = entities.stream()
                .filter(entity -> entity.is("NEXT_ASSEMBLY_USAGE_OCCURRENCE"))
                .map(occurrence -> occurrence.get(4))
                .collect(Collectors.toSet());
        List<StepValue> tops = assembly.products.isEmpty()
                ? entities.stream()
                        .filter(entity -> entity.text().endsWith("SHAPE_REPRESENTATION"))
                        .toList()
                : assembly.products.keySet().stream()
                        .filter(shape -> !parts.contains(assembly.products.get(shape)))
                        .toList();
        tops.forEach(top -> assembly.walk(top, StepFrame.WORLD, "", 0));
        return List.copyOf(assembly.bodies);
    }

    /** Writers disagree on which of the two representations, and which of the two placements, is the part's. */
    private void addUse(StepValue relation, StepValue part) {
        StepValue both = relation.inherited("REPRESENTATION_RELATIONSHIP");
        boolean isReversed = part.equals(products.get(both.get(3)));
        StepValue child = both.get(isReversed ? 3 : 2);
        StepValue parent = both.get(isReversed ? 2 : 3);
        StepValue motion =
                relation.as("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION").get(0);
        StepValue from = motion.get(isReversed ? 3 : 2);
        StepValue to = motion.get(isReversed ? 2 : 3);
        boolean isSwapped = !items(child).contains(from)
                && items(child).contains(to)
                && items(parent).contains(from);
        uses.computeIfAbsent(parent, any -> new ArrayList<>())
                .add(isSwapped ? use(child, to, parent, from) : use(child, from, parent, to));
    }

    /** Returns the use that brings a placement in a child onto one in its parent. */
    private static Use use(StepValue child, StepValue from, StepValue parent, StepValue to) {
        return new Use(
                child,
                to.is("AXIS2_PLACEMENT_3D")
                        ? StepFrame.of(to, unit(parent).orElse(1))
                                .carrying(StepFrame.of(from, unit(child).orElse(1))
                                        .inverse())
                        : StepFrame.WORLD);
    }

    private void walk(StepValue shape, StepFrame place, String outerProduct, int depth) {
        if (++visits > MOST_USES || depth > DEEPEST) {
            throw new InputException("it has more than " + MOST_USES + " parts, or parts nested more than " + DEEPEST
                    + " deep. Simplify the assembly.");
        }
        String product =
                products.containsKey(shape) ? nameOf(products.get(shape).get(2).get(2)) : outerProduct;
        List<StepValue> whole = Stream.concat(
                        Stream.of(shape),
                        twins.getOrDefault(shape, Set.of()).stream().filter(twin -> !products.containsKey(twin)))
                .toList();
        long count = whole.stream()
                .flatMap(each -> items(each).stream())
                .filter(StepAssembly::isBody)
                .count();
        for (StepValue representation : whole) {
            List<Use> below = new ArrayList<>(uses.getOrDefault(representation, List.of()));
            for (StepValue item : items(representation)) {
                if (item.is("MAPPED_ITEM")) {
                    below.add(use(item.get(1).get(1), item.get(1).get(0), representation, item.get(2)));
                } else if (isBody(item)) {
                    bodies.add(new StepBody(
                            item,
                            representation,
                            product,
                            count == 1,
                            unit(representation).orElse(1),
                            place));
                }
            }
            below.forEach(use -> walk(use.child, place.carrying(use.place), product, depth + 1));
        }
    }

    private static boolean isBody(StepValue item) {
        return !StepBody.shellsOf(item).isEmpty();
    }

    /** Returns a product's name, or else its identifier. */
    private static String nameOf(StepValue product) {
        return product.get(StepNames.isGiven(product.get(1).text().strip()) ? 1 : 0)
                .text();
    }

    private static List<StepValue> items(StepValue representation) {
        return representation.inherited("REPRESENTATION").get(1).items();
    }

    /** Returns the millimetres in a representation's unit of length, if it states one. */
    static OptionalDouble unit(StepValue representation) {
        return representation
                .inherited("REPRESENTATION")
                .get(2)
                .as("GLOBAL_UNIT_ASSIGNED_CONTEXT")
                .get(0)
                .items()
                .stream()
                .filter(unit -> unit.is("LENGTH_UNIT"))
                .mapToDouble(unit -> millimetres(unit, 0))
                .filter(size -> size > 0)
                .findFirst();
    }

    /** A foot may be given in inches, and those in millimetres. */
    private static double millimetres(StepValue unit, int depth) {
        if (unit.is("CONVERSION_BASED_UNIT") && depth < DEEPEST) {
            StepValue measure = unit.as("CONVERSION_BASED_UNIT").get(1).inherited("MEASURE_WITH_UNIT");
            return measure.get(0).number() * millimetres(measure.get(1), depth + 1);
        }
        List<StepValue> words = unit.as("SI_UNIT").items();
        return words.size() < 2
                ? Double.NaN
                : PREFIXES.getOrDefault(words.get(words.size() - 2).text(), Double.NaN);
    }
}
