package org.nsbim.io.cad.labels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.nsbim.api.InputException;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Value;
import org.nsbim.mesh.cad.brep.CadModel;

/**
 * What a CAD file says of its part beyond the shape. The part itself is in millimetres if the file states a unit.
 *
 * @param unit the millimetres in the unit that the file states
 * @param names by a face's number, the name that a person gave it
 * @param colors by a face's number, its colour as six hexadecimal digits
 * @param solids by a solid's number, its names, the most telling first
 */
public record CadLabels(
        OptionalDouble unit,
        Map<Integer, String> names,
        Map<Integer, String> colors,
        Map<Integer, List<String>> solids) {
    /** Those of a file that says nothing. */
    public static final CadLabels NONE = new CadLabels(OptionalDouble.empty(), Map.of(), Map.of(), Map.of());

    /** Returns those of an IGES file's text. */
    public static CadLabels ofIges(String text) {
        return new CadLabels(IgesUnit.of(text), Map.of(), Map.of(), Map.of());
    }

    /**
     * Returns those of a STEP file's text, for the model that it was converted to.
     *
     * @throws InputException if its assembly is too large to walk. The message does not name the file
     */
    public static CadLabels ofStep(String text, CadModel model) {
        List<StepValue> entities = StepText.entities(text);
        List<StepBody> bodies = StepAssembly.bodies(entities);
        StepMatch match = new StepMatch(model, bodies);
        StepNames given = new StepNames();
        StepColors styles = new StepColors(entities);
        CadLabels labels = new CadLabels(unitOf(bodies, entities), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        match.faces()
                .forEach((number, faces) -> faces.forEach(face -> {
                    given.ofFace(face).ifPresent(name -> labels.names.putIfAbsent(number, name));
                    styles.of(face).ifPresent(color -> labels.colors.putIfAbsent(number, color));
                }));
        match.solids().forEach((number, body) -> labels.solids.put(number, StepNames.ofBody(body)));
        labels.solids.values().removeIf(List::isEmpty);
        return labels;
    }

    /** The parts of an assembly may differ in their units, and then one that is not the millimetre stands for all. */
    private static OptionalDouble unitOf(List<StepBody> bodies, List<StepValue> entities) {
        return (bodies.isEmpty() ? entities.stream() : bodies.stream().map(StepBody::representation))
                .flatMapToDouble(representation -> StepAssembly.unit(representation).stream())
                .reduce((first, next) -> isMillimetre(first) ? next : first);
    }

    private static boolean isMillimetre(double size) {
        return LengthUnit.of(size).equals(Optional.of(LengthUnit.MM));
    }

    /** Returns the file's unit as a case would give it, or else in millimetres. */
    public Optional<String> unitSymbol() {
        return unit.stream()
                .mapToObj(size -> LengthUnit.of(size).map(LengthUnit::symbol).orElse(Value.of(size) + " mm"))
                .findFirst();
    }

    /**
     * Returns the factor that takes the part's lengths to a unit.
     *
     * @param file its name, for messages
     * @throws InputException if a unit is wanted and the file states none, or none is and the file's is not the millimetre
     */
    public double factorTo(Optional<LengthUnit> wanted, String file) {
        if (wanted.isPresent() && unit.isEmpty()) {
            throw new InputException(file + " states no unit of length, so it cannot be converted to "
                    + wanted.get().symbol() + ". Remove unit, and convert its lengths with scale.");
        }
        if (wanted.isEmpty() && !isMillimetre(unit.orElse(1))) {
            String own = LengthUnit.of(unit.orElse(1)).orElse(LengthUnit.M).symbol();
            throw new InputException(
                    file + " has its lengths in " + unitSymbol().orElseThrow()
                            + ", so the unit to solve in must be given. Give unit: " + own + " to solve in " + own
                            + ", or unit: mm if the scale, the points and the parameters are for a part in millimetres.");
        }
        return 1 / wanted.orElse(LengthUnit.MM).millimetres();
    }
}
