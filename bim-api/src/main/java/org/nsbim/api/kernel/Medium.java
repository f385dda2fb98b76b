package org.nsbim.api.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * An equation with numbers for its parameters. It needs a Green's function; the rest is optional. It must be immutable, since many threads call it.
 *
 * <p>With n out of the domain, U and T from {@link #green}, and ψ from {@link #subtraction}, the framework solves
 *
 * <pre>c u₀ + ∫ Tᵀ (u − ψ) dS = ∫ Uᵀ (q − flux of ψ) dS</pre>
 *
 * <p>at points x₀ of the boundary, where c is 1 for an unbounded domain and 0 for a bounded one. Unless there is an {@link
 * #adjoint()}, the equation must be reciprocal: ∫ (u·q′ − u′·q) dS vanishes for any two solutions inside a closed surface.
 */
public interface Medium {
    /**
     * Gives the field of a unit point source. Its flux out of a small sphere around the source is minus one, so the
     * factor 1/4π and the material's constants belong here. Entry (i, j) is component i, for a source along axis j.
     *
     * @param r where the field is wanted, measured from the source; never zero
     * @param n the unit normal there
     * @param value takes the Green's function U
     * @param flux takes its flux T through n
     */
    void green(Vector3 r, Vector3 n, Block value, Block flux);

    /**
     * Gives a solution ψ with no singularity that has the value u₀ and the flux q₀ at x₀, as coefficients of u₀ and
     * q₀. The default leaves the field zero, and the framework then fits one from the Green's function.
     *
     * @param r where the field is wanted, measured from x₀
     * @param n the unit normal there
     * @param n0 the unit normal at x₀
     * @param field takes ψ and its flux through n
     */
    default void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {}

    /** Does what {@link #green(Vector3, Vector3, Block, Block)} does, for many points. Override it for speed alone. */
    default void green(Batch batch) {
        batch.fill(this::green);
    }

    /**
     * Returns the adjoint equation, if this one is not reciprocal. Its flux q* is the one for which ∫ (u·q* − u*·q) dS
     * vanishes for a solution of each inside a closed surface. The framework integrates the adjoint's Green's function
     * in place of this one, and loads must balance in the adjoint's null modes, which pair with these in their order.
     */
    default Optional<Medium> adjoint() {
        return Optional.empty();
    }

    /** Returns the plane that bounds the domain, if the Green's function has one. */
    default Optional<HalfSpace> halfSpace() {
        return Optional.empty();
    }

    /** Returns the uniform load that a region may bear, if the kernel offers one. */
    default Optional<VolumeLoad> volumeLoad() {
        return Optional.empty();
    }

    /** Returns the other loads that a region may bear, such as a centrifugal force or a thermal strain. */
    default List<Keyword<RegionLoad>> regionLoads() {
        return List.of();
    }

    /**
     * Refuses a domain in which the Green's function does not hold.
     *
     * @throws InputException with the reason
     */
    default void checkDomain(Domain domain) {}

    /**
     * Refuses an interface with another medium of this kernel, if continuity of the value and the physical flux is not the right condition there. It is called on the media of both sides.
     *
     * @throws InputException with the reason
     */
    default void checkInterface(Medium other) {}

    /**
     * Returns 2π over the wavelength, or 0 where solutions do not oscillate. Where it is positive, the framework
     * removes the false resonances of bodies, for which the kernel must be complex, and warns of a coarse mesh.
     */
    default double wavenumber() {
        return 0;
    }

    /**
     * Returns the positive factor that makes the flux continuous across an interface between two media: 1 where the
     * flux is the physical one, and for example one over the density where it is a bare normal derivative.
     */
    default double fluxWeight() {
        return 1;
    }

    /** Returns the argument of that factor, in radians, if losses make it complex. {@link #fluxWeight()} is then its modulus. */
    default double fluxPhase() {
        return 0;
    }

    /**
     * Returns the real solutions that store no energy: constants, rigid motions, a pressure level. Where the
     * conditions of a bounded domain leave one free, the framework fixes its mean and checks that the loads balance.
     */
    default List<NullMode> nullModes() {
        return List.of();
    }

    /**
     * Returns, for a vector kernel that is or can be incompressible, the field of a point source of volume. It goes in
     * column 0 of the blocks, scaled so that {@link LocalState#pressure()} at the source is ∫ (value·q − flux·u) dS.
     * The framework uses it for pressures at points, and to determine bodies that change their volume.
     */
    default Optional<PointSource> volumeSource() {
        return Optional.empty();
    }

    /**
     * Returns the double layer integrated by parts, if the kernel offers that. The framework can then seek an accuracy by the
     * symmetric Galerkin form, which needs far fewer unknowns where a part is slender.
     */
    default Optional<CurlForm> curlForm() {
        return Optional.empty();
    }

    /**
     * Returns the state at a point of the boundary. The default holds for a scalar kernel whose flux is n·K∇u, for any
     * symmetric K. A flux with a term in the value needs its own, and so does a vector kernel that derives fields.
     *
     * @param value the value there
     * @param flux the flux there
     * @param normal the unit normal
     * @param tangential the gradient of the value along the surface, laid out as {@link LocalState#gradient()}
     */
    default LocalState stateOnBoundary(Value value, Value flux, Vector3 normal, Value tangential) {
        if (value.size() != 1) {
            throw new UnsupportedOperationException("a vector kernel that derives fields overrides stateOnBoundary");
        }
        Value conormal = Conormal.of(this, normal);
        Complex across = flux.get(0);
        for (int axis = 0; axis < 3; axis++) {
            across = across.minus(conormal.get(axis).times(tangential.get(axis)));
        }
        Complex slope = across.dividedBy(conormal.dot(normal).get(0));
        return new LocalState(value, tangential.plus(Value.of(normal).times(slope)), Complex.ZERO);
    }

    /**
     * Returns what results give besides the value and the flux. The default is the gradient of a scalar value. The
     * quantities must not depend on the parameters; nor must the names in the three lists below.
     *
     * @param value the kernel's value
     */
    default List<DerivedField> derivedFields(Quantity value) {
        return value.components() == 1
                ? List.of(new DerivedField(new Quantity("gradient", 3, value.isComplex()), false, LocalState::gradient))
                : List.of();
    }

    /** Returns the conditions it offers besides the value, the flux and {@code robin}. */
    default List<Keyword<Condition>> conditions() {
        return List.of();
    }

    /** Returns the backgrounds it offers. */
    default List<Keyword<Background>> backgrounds() {
        return List.of();
    }

    /** Returns the analyses it offers. */
    default List<Analysis> analyses() {
        return List.of();
    }

    /**
     * Returns, for a radiating kernel, the Green's function with its decay taken out, for a source far away along a
     * unit direction. Its r is measured from the origin. The far field is then ∫ (Uᵀ q − Tᵀ u) dS.
     */
    default Optional<PointSource> farField(Vector3 direction) {
        return Optional.empty();
    }

    /** Returns further numbers for the summary, by their keys, such as a radiated power. */
    default Map<String, Double> results(SolvedBoundary boundary) {
        return Map.of();
    }
}
