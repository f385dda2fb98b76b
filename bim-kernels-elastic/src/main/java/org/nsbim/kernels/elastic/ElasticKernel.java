package org.nsbim.kernels.elastic;

import java.util.List;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Navier's equation μ∇²u + (λ + μ)∇ div u = 0, with the traction σ·n as the flux. */
public final class ElasticKernel implements Kernel {
    private static final String YOUNG = "young_modulus";
    private static final String SHEAR = "shear_modulus";
    private static final String POISSON = "poisson_ratio";

    @Override
    public String name() {
        return "elastic";
    }

    @Override
    public String description() {
        return "small static deformations of an isotropic solid";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.scalar(YOUNG, "Young's modulus E; give it or " + SHEAR)
                        .positive()
                        .optional()
                        .example(1),
                Parameter.scalar(SHEAR, "the shear modulus; give it or " + YOUNG)
                        .positive()
                        .optional(),
                Parameter.scalar(POISSON, "Poisson's ratio; 0.5 is incompressible")
                        .within("above -1 and at most 0.5", ratio -> ratio > -1 && ratio <= 0.5)
                        .example(0.3));
    }

    @Override
    public Quantity value() {
        return Quantity.vector("displacement");
    }

    @Override
    public Quantity flux() {
        return Quantity.vector("traction");
    }

    @Override
    public Medium medium(Parameters parameters) {
        boolean shear = parameters.has(SHEAR);
        if (parameters.has(YOUNG) == shear) {
            throw new InputException("give " + YOUNG + " or " + SHEAR + (shear ? ", not both" : ": both are missing"));
        }
        double nu = parameters.real(POISSON);
        return new ElasticSolid(shear ? parameters.real(SHEAR) : parameters.real(YOUNG) / (2 * (1 + nu)), nu);
    }
}
