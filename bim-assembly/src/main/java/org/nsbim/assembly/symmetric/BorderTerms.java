package org.nsbim.assembly.symmetric;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.constraints.Constraint;
import org.nsbim.assembly.constraints.RigidWall;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;

/**
 * Adds a model's constraints to the symmetric form. A multiplier acts through its own constraint, which keeps the symmetry. The
 * motion of a rigid wall has a row as any value has, to which its balance adds the applied load less the flux.
 */
final class BorderTerms {

    private BorderTerms() {}

    static void add(Model model, ModeSpace space, FaceColumns columns, FormMatrix form) {
        int components = model.quantity().components();
        for (int unknown = model.border().first(); unknown < model.size(); unknown++) {
            Constraint constraint = model.border().at(unknown);
            int own = space.ofBorder(unknown);
            int index = unknown;
            double factor = model.border().rigidWalls().stream()
                    .filter(wall -> wall.moves(index))
                    .mapToDouble(RigidWall::stiffness)
                    .findFirst()
                    .orElse(1);
            form.add(own, own, constraint.own());
            for (int load = 0; load < model.loads().size(); load++) {
                form.add(
                        own,
                        columns.ofLoad(load),
                        -factor
                                * model.load(load)
                                        .applied()
                                        .getOrDefault(unknown, Complex.ZERO)
                                        .re());
            }
            constraint
                    .functional()
                    .ifPresent(functional -> functional.forEach((face, local, layer, weight) -> {
                        for (Link link : model.unknowns()
                                .links(model.geometry().topology().node(face, local))) {
                            Value gain = link.gain(layer);
                            for (int k = 0; gain != null && k < components; k++) {
                                double entry = factor
                                        * Algebra.dot(weight, Algebra.row(Algebra.transpose(gain), k))
                                                .re();
                                space.lift.forEachIn(link.block() * components + k, (row, column, re, im) -> {
                                    form.add(own, column, entry * re);
                                    form.add(column, own, constraint.reaction().isPresent() ? entry * re : 0);
                                });
                            }
                        }
                        for (FaceLoad load : model.unknowns().loads(face)) {
                            Value[] data = load.data(layer);
                            form.add(
                                    own,
                                    columns.ofLoad(load.load()),
                                    data == null
                                            ? 0
                                            : factor
                                                    * Algebra.dot(weight, data[local])
                                                            .re());
                        }
                    }));
        }
    }
}
