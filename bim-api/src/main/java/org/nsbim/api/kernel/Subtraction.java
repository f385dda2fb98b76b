package org.nsbim.api.kernel;

/**
 * The subtraction field at one point, as coefficients of the value u₀ and the flux q₀ at x₀:
 *
 * <pre>
 * ψ         = valueFromValue u₀ + valueFromFlux q₀
 * flux of ψ = fluxFromValue  u₀ + fluxFromFlux  q₀</pre>
 *
 * @param valueFromValue the identity at x₀
 * @param valueFromFlux zero at x₀
 * @param fluxFromValue zero at x₀, through the normal there
 * @param fluxFromFlux the identity at x₀, through the normal there
 */
public record Subtraction(Block valueFromValue, Block valueFromFlux, Block fluxFromValue, Block fluxFromFlux) {
    /** Creates zero blocks for a kernel with 1 or 3 components. */
    public Subtraction(int size) {
        this(new Block(size), new Block(size), new Block(size), new Block(size));
    }

    /** Zeroes the four blocks. */
    public void clear() {
        valueFromValue.clear();
        valueFromFlux.clear();
        fluxFromValue.clear();
        fluxFromFlux.clear();
    }
}
