package org.nsbim.kernels.laplace;

import java.util.List;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Laplace's equation ∇²φ = 0, with the flux κ ∂φ/∂n. */
public final class LaplaceKernel implements Kernel {
    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public String description() {
        return "potential problems: electrostatics, steady conduction, ideal flow";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.scalar("coefficient", "the conductivity, the permittivity, or the density for added mass")
                        .positive()
                        .byDefault(1));
    }

    @Override
    public Quantity value() {
        return Quantity.scalar("potential");
    }

    @Override
    public Quantity flux() {
        return Quantity.scalar("flux");
    }

    @Override
    public Medium medium(Parameters parameters) {
        return new LaplaceMedium(parameters.real("coefficient"));
    }
}
