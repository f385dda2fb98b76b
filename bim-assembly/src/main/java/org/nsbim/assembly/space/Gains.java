package org.nsbim.assembly.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Algebra;

/** Finds the unknowns of a node that give a value and a flux best. An instance is one thread's. */
public final class Gains {

    /** An unknown that enters the value is a polynomial as the value is. This weight on the flux settles the others. */
    private static final double OF_FLUX = 1e-8;

    private final Unknowns unknowns;
    private final int components;
    private final Map<List<Value>, Value[]> known = new HashMap<>();

    /** Takes the unknowns of a kernel with that many components. */
    public Gains(Unknowns unknowns, int components) {
        this.unknowns = unknowns;
        this.components = components;
    }

    /** Returns the matrices that take a value, and a flux over some scale, to the unknowns of a real node. */
    public Value[] at(int node, double fluxScale) {
        Link link = unknowns.own(node);
        Value zero = Value.zero(components * components);
        Value value = Objects.requireNonNullElse(link.value(), zero);
        Value flux = Objects.requireNonNullElse(link.flux(), zero).times(1 / fluxScale);
        return known.computeIfAbsent(List.of(value, flux), any -> {
            RealMatrix ofValue = Algebra.inRealTerms(value, components).transpose();
            RealMatrix ofFlux = Algebra.inRealTerms(flux, components).transpose();
            DecompositionSolver normal = new LUDecomposition(
                            ofValue.multiply(ofValue.transpose())
                                    .add(ofFlux.multiply(ofFlux.transpose()).scalarMultiply(OF_FLUX)),
                            0)
                    .getSolver();
            return Stream.of(normal.solve(ofValue), normal.solve(ofFlux).scalarMultiply(OF_FLUX))
                    .map(real -> Algebra.of(
                            components * components,
                            i -> new Complex(
                                    real.getEntry(i / components * 2, i % components * 2),
                                    real.getEntry(i / components * 2 + 1, i % components * 2))))
                    .toArray(Value[]::new);
        });
    }
}
