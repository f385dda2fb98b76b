package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * The fluxes that move nothing, such as an even pressure in an incompressible medium. Along a channel that pressure is far larger
 * than the shear, and what the integrals make of it would pass for a leak. So each goes through the form as a column of its own,
 * and a row gives back its result for the level that the row's own face has.
 */
final class Levels {

    private final Model model;
    private final List<Level> all = new ArrayList<>();

    private record Level(Region region, SurfaceFunction flux) {}

    Levels(Model model) {
        this.model = model;
        for (Region region : model.regions()) {
            region.medium().nullModes().stream()
                    .filter(mode ->
                            mode.flux().at(Vector3.ZERO, Vector3.axis(2)).norm() > 0)
                    .filter(mode -> !model.geometry().topology().symmetry().vanishes(region.planes(), 1, 0))
                    .forEach(mode -> all.add(new Level(region, mode.flux())));
        }
    }

    int count() {
        return all.size();
    }

    /** Returns those of a face's region, by their numbers, at its nodes. */
    Map<Integer, Value[]> on(int face) {
        Face shape = model.geometry().faces().get(face);
        Map<Integer, Value[]> found = new TreeMap<>();
        for (int index = 0; index < all.size(); index++) {
            Level level = all.get(index);
            if (level.region.equals(model.regionOf(face))) {
                Value[] values = new Value[shape.size()];
                Arrays.setAll(
                        values, local -> level.flux.at(Vector3.ZERO, shape.normal(shape.xi(local), shape.eta(local))));
                found.put(index, values);
            }
        }
        return found;
    }

    /** Takes each level's result out of the rows of the unknowns, and out of those of the resultants by the mean over their faces. */
    void subtract(FaceColumns columns, int unknowns, Resultants resultants, FormMatrix form) {
        for (int index = 0; index < all.size(); index++) {
            int level = columns.ofLevel(index);
            Region region = all.get(index).region;
            Map<Integer, Map<Integer, Double>> works = new HashMap<>();
            BitSet done = new BitSet();
            for (int face :
                    region.faces().filter(model.geometry().topology()::isReal).toArray()) {
                SortedMap<Integer, double[][]> fluxes = columns.on(face, Layer.FLUX);
                Map<Integer, Double> own = works(face, fluxes, Objects.requireNonNull(fluxes.get(level)));
                works.put(face, own);
                Stream.of(fluxes, columns.on(face, Layer.VALUE))
                        .flatMap(layer -> layer.headMap(unknowns).keySet().stream())
                        .filter(row -> !done.get(row))
                        .forEach(row -> {
                            done.set(row);
                            subtract(row, level, own, form);
                        });
            }
            for (int trial = 0; trial < resultants.count(); trial++) {
                Map<Integer, Double> sums = new TreeMap<>();
                IntStream.of(resultants.faces(trial))
                        .forEach(face -> works.getOrDefault(face, Map.of())
                                .forEach((column, work) -> sums.merge(column, work, Double::sum)));
                subtract(columns.ofTrial(trial), level, sums, form);
            }
        }
    }

    private static void subtract(int row, int level, Map<Integer, Double> works, FormMatrix form) {
        double factor = -form.entry(row, level) / works.getOrDefault(level, 1.0);
        works.forEach((column, work) -> form.add(row, column, factor * work));
    }

    /** Returns the integral over a face of each column's flux times a level's. */
    private Map<Integer, Double> works(int face, SortedMap<Integer, double[][]> fluxes, double[][] level) {
        double[] shares = IntStream.range(0, level[0].length)
                .mapToDouble(model.geometry().faces().get(face)::share)
                .toArray();
        double[][] weights = Stream.of(level)
                .map(component -> MathArrays.ebeMultiply(shares, component))
                .toArray(double[][]::new);
        Map<Integer, Double> works = new TreeMap<>();
        fluxes.forEach((column, flux) -> works.put(
                column,
                IntStream.range(0, flux.length)
                        .mapToDouble(k -> Loops.dot(weights[k], flux[k]))
                        .sum()));
        return works;
    }
}
