package org.nsbim.api.kernel;

/**
 * The subtraction field at one point, as coefficients of the value u₀ and the flux q₀ at x₀:
 *
 * <pre>
 * ψ         = valueFromValue u₀ + valueFromFlux q₀
 * flux of ψ = fluxFromValue  u₀ + fluxFromFlux  q₀</pre>
 */
public final class Subtraction {
    private final Block valueFromValue;
    private final Block valueFromFlux;
    private final Block fluxFromValue;
    private final Block fluxFromFlux;

    /** Creates zero blocks for a kernel with 1 or 3 components. */
    public Subtraction(int size) {
        valueFromValue = new Block(size);
        valueFromFlux = new Block(size);
        fluxFromValue = new Block(size);
        fluxFromFlux = new Block(size);
    }

    /** Returns the coefficient of u₀ in ψ, which is the identity at x₀. */
    public Block valueFromValue() {
        return valueFromValue;
    }

    /** Returns the coefficient of q₀ in ψ, which is zero at x₀. */
    public Block valueFromFlux() {
        return valueFromFlux;
    }

    /** Returns the coefficient of u₀ in the flux, which is zero at x₀ through the normal there. */
    public Block fluxFromValue() {
        return fluxFromValue;
    }

    /** Returns the coefficient of q₀ in the flux, which is the identity at x₀ through the normal there. */
    public Block fluxFromFlux() {
        return fluxFromFlux;
    }

    /** Zeroes the four blocks. */
    public void clear() {
        valueFromValue.clear();
        valueFromFlux.clear();
        fluxFromValue.clear();
        fluxFromFlux.clear();
    }
}
