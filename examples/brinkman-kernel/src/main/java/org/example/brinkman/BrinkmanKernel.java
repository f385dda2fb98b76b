package org.example.brinkman;

import java.util.List;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Brinkman's equations μ∇²u − μα²u = ∇p and div u = 0, where 1/α² is the permeability. */
public final class BrinkmanKernel implements Kernel {
    @Override
    public String name() {
        return "brinkman";
    }

    @Override
    public String description() {
        return "viscous flow through a porous medium at rest";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.scalar("viscosity", "the dynamic viscosity")
                        .positive()
                        .byDefault(1),
                Parameter.scalar("permeability", "the square of the screening length")
                        .positive()
                        .example(0.25));
    }

    @Override
    public Quantity value() {
        return Quantity.vector("velocity");
    }

    @Override
    public Quantity flux() {
        return Quantity.vector("traction");
    }

    @Override
    public Medium medium(Parameters parameters) {
        return new PorousMedium(parameters.real("viscosity"), 1 / Math.sqrt(parameters.real("permeability")));
    }
}
