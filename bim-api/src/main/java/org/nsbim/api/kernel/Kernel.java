package org.nsbim.api.kernel;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;

/**
 * A linear partial differential equation with constant coefficients: its names, and a {@link Medium} for each choice
 * of its parameters.
 *
 * <p>Kernels are found by {@link java.util.ServiceLoader}. Two with one name are an error.
 */
public interface Kernel {
    /** Returns the name that a case file gives under {@code kernel}. */
    String name();

    /** Returns one line on what it solves. */
    default String description() {
        return name();
    }

    /** Returns the parameters. Their defaults and examples must together make a valid medium. */
    List<Parameter> parameters();

    /** Returns the unknown field: a scalar or a vector, real or complex. */
    Quantity value();

    /** Returns the flux of that field through a surface, which has the same shape. */
    Quantity flux();

    /**
     * Returns the equation for these parameters, which have been checked against {@link #parameters()} and have
     * their defaults filled in.
     *
     * @throws InputException if they do not go together
     */
    Medium medium(Parameters parameters);

    /**
     * Returns, if its value is real but some of its parameters may be complex, the same kernel with a complex value and flux. A
     * problem takes that one once any parameter is not real, so a real problem costs no more for it.
     */
    default Optional<Kernel> complexForm() {
        return Optional.empty();
    }

    /** Returns the kernel that suits some sets of parameters: this one, or its {@link #complexForm()}. */
    default Kernel suiting(Collection<Parameters> all) {
        return complexForm()
                .filter(any -> all.stream()
                        .anyMatch(given -> given.names().stream()
                                .anyMatch(name -> given.isValue(name)
                                        && !given.value(name).isReal())))
                .orElse(this);
    }

    /**
     * Returns the equation in a region. Override it if two parameters together state what all regions share, as a
     * wavenumber and a speed state a frequency, so that the region cannot just inherit one of them.
     *
     * @param around the problem's parameters, as {@link #medium} gets them
     * @param own those that the region gives, checked. Each is among the problem's too
     * @throws InputException if they do not go together
     */
    default Medium inRegion(Parameters around, Parameters own) {
        return medium(around.with(own));
    }

    /**
     * Returns further text files for a result folder, by their names, such as those that another program reads. A name
     * has letters, digits, dots, hyphens and underscores alone.
     *
     * @param solves the one solve of a case, or the finished steps of a sweep in their order
     */
    default Map<String, String> files(List<FinishedSolve> solves) {
        return Map.of();
    }
}
