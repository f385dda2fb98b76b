package org.nsbim.kernels.laplace;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Laplace's equation ∇²φ = 0, with the flux κ ∂φ/∂n. */
public final class LaplaceKernel implements Kernel {
    private static final String COEFFICIENT = "coefficient";
    private static final LaplaceKernel COMPLEX = new LaplaceKernel(true);

    private final boolean isComplex;

    /** Creates the kernel of a real potential. */
    public LaplaceKernel() {
        this(false);
    }

    private LaplaceKernel(boolean isComplex) {
        this.isComplex = isComplex;
    }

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
        return List.of(Parameter.scalar(
                        COEFFICIENT,
                        "the conductivity, the permittivity, or the density for added mass; above 0 if it is real")
                .complex()
                .byDefault(1));
    }

    @Override
    public Quantity value() {
        return new Quantity("potential", 1, isComplex);
    }

    @Override
    public Quantity flux() {
        return new Quantity("flux", 1, isComplex);
    }

    @Override
    public Medium medium(Parameters parameters) {
        Value coefficient = parameters.value(COEFFICIENT);
        if (coefficient.isReal() && coefficient.scalar() <= 0) {
            throw new InputException(COEFFICIENT + " must be above 0, not " + coefficient
                            + (coefficient.scalar() < 0 ? ". A negative one needs an imaginary part." : ""))
                    .about(COEFFICIENT);
        }
        return new LaplaceMedium(coefficient.get(0), isComplex);
    }

    @Override
    public Optional<Kernel> complexForm() {
        return Optional.of(COMPLEX);
    }
}
