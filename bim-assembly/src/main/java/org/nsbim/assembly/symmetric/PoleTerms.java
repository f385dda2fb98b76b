package org.nsbim.assembly.symmetric;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Runs;
import org.nsbim.assembly.topology.Topology;

/**
 * Adds the sources to the symmetric form. By reciprocity, the work of a column against a source's field is that of the source
 * against the field of the column's two layers.
 */
final class PoleTerms {

    private final Model model;
    private final Region region;
    private final int[] faces;
    private final int size;

    /** For each load that has a source here, the work of each component of each layer at each node. */
    private final Map<Integer, double[]> works = new TreeMap<>();

    private record Loaded(int load, Pole pole) {}

    private PoleTerms(Model model, Region region) {
        this.model = model;
        this.region = region;
        faces = region.faces().filter(model.geometry().topology()::isReal).toArray();
        size = model.quantity().components();
    }

    static void add(Model model, Region region, FaceColumns columns, FormMatrix form) {
        PoleTerms terms = new PoleTerms(model, region);
        IntStream.range(0, model.unknowns().loadCount())
                .boxed()
                .flatMap(load -> Emitter.poles(model.load(load).sources(), region).stream()
                        .map(pole -> new Loaded(load, pole)))
                .collect(Collectors.groupingBy(each -> each.pole.axis(), TreeMap::new, Collectors.toList()))
                .forEach((axis, poles) ->
                        Runs.of(poles, any -> 1, LayerIntegrator.TILE).forEach(tile -> terms.integrate(axis, tile)));
        for (int i = 0; i < 2 * terms.faces.length && !terms.works.isEmpty(); i++) {
            terms.add(terms.faces[i / 2], Layer.BOTH.get(i % 2), columns, form);
        }
    }

    private void integrate(int axis, List<Loaded> poles) {
        Green green = axis == Pole.PLAIN
                ? region.green()
                : SourceDerivative.of(
                        model.quantity(),
                        region.green().with(region.green().rules().forDerivatives()),
                        axis);
        Value one = Algebra.identity(size, 1);
        Densities both = Densities.unloaded(node ->
                new Link[] {new Link(2 * node, one, null), new Link(2 * node + 1, null, one)});
        List<double[]> sums = poles.stream()
                .map(each -> works.computeIfAbsent(
                        each.load,
                        any -> new double[4 * size * model.geometry().topology().nodeCount()]))
                .toList();
        LayerIntegrator.Columns sink = (column, planes) -> {
            for (int i = 0; i < size * poles.size(); i++) {
                sums.get(i / size)[column] +=
                        poles.get(i / size).pole.strength().re(i % size) * planes[i % size][i / size];
            }
        };
        new LayerIntegrator(model.geometry().faces(), model.quantity())
                .integrate(
                        green,
                        poles.stream()
                                .map(each -> Target.at(each.pole.position()))
                                .toList(),
                        faces,
                        both,
                        sink,
                        sink);
    }

    private void add(int face, Layer layer, FaceColumns columns, FormMatrix form) {
        Topology topology = model.geometry().topology();
        columns.on(face, layer)
                .forEach((row, nodal) -> works.forEach((load, work) -> {
                    double sum = 0;
                    for (int i = 0; i < size * topology.size(face); i++) {
                        sum += nodal[i % size][i / size]
                                * work[(2 * topology.node(face, i / size) + layer.index) * size + i % size];
                    }
                    form.add(row, columns.ofLoad(load), region.medium().fluxWeight() * sum);
                }));
    }
}
