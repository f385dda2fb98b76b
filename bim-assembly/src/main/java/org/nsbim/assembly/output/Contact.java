package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.constraints.MovingFrame;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The one surface at which a very stiff part is held. Its flux is a large modulus times a difference of nearly equal
 * values, so it drowns in their noise. What leaves the part through soft neighbours is accurate, and so is the balance.
 *
 * @param regions the part
 * @param faces those of the surface, with their images
 */
record Contact(List<Region> regions, BitSet faces) {
    /** Returns the contact of each stiff part that has just one. */
    static List<Contact> all(Model model) {
        Topology topology = model.geometry().topology();
        List<Contact> contacts = new ArrayList<>();
        for (MovingFrame frame : model.border().frames()) {
            List<Region> regions = model.regions().stream().filter(frame::holds).toList();
            BitSet held = new BitSet();
            regions.stream()
                    .flatMapToInt(Region::faces)
                    .filter(face -> !model.unknowns().isUnknown(face, Layer.VALUE))
                    .forEach(held::set);
            if (regions.stream().allMatch(Region::conservesFlux)
                    && held.stream()
                                    .mapToObj(face -> topology.surface(face).name())
                                    .distinct()
                                    .count()
                            == 1) {
                contacts.add(new Contact(regions, held));
            }
        }
        return contacts;
    }

    /** Returns the uniform flux that the contact lacks for the part to balance. */
    Value flux(Model model, int load, IntFunction<Value[]> fluxes) {
        FaceRule rule = new FaceRule(model.geometry().faces());
        Complex area = faces.stream()
                .mapToObj(face -> {
                    Points points = rule.on(face);
                    return model.regionOf(face)
                            .weight()
                            .times(Arrays.stream(points.weights(), 0, points.size())
                                    .sum());
                })
                .reduce(Complex.ZERO, Complex::plus);
        return regions.stream()
                .map(region -> new NetFlux(model, region, load, fluxes)
                        .net()
                        .times(region.weight().dividedBy(area).times(-1)))
                .reduce(Value::plus)
                .orElseThrow();
    }
}
