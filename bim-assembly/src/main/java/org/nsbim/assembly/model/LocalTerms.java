package org.nsbim.assembly.model;

import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.Link;

/**
 * Writes terms of the system that are not integrals of a Green's function. What is unknown in them goes to scattered
 * entries, and what is known goes to the right-hand sides. Threads that write different rows each take an instance.
 */
public final class LocalTerms {
    private final Faces faces;
    private final Unknowns unknowns;
    private final Quantity quantity;
    private final double[][] sides;
    private final Entries entries = new Entries();

    /** Creates a writer into those right-hand sides. */
    public LocalTerms(Model model, double[][] sides) {
        this.faces = model.geometry().faces();
        this.unknowns = model.unknowns();
        this.quantity = model.quantity();
        this.sides = sides;
    }

    /** Returns the entries written. */
    public Entries entries() {
        return entries;
    }

    /** Adds a number to a row of one right-hand side. */
    public void addToSide(int load, int row, Complex number) {
        if (quantity.isComplex()) {
            sides[load][2 * row] += number.re();
            sides[load][2 * row + 1] += number.im();
        } else {
            sides[load][row] += number.re();
        }
    }

    /** Adds to a row's left side the product of a weight with the value (layer 0) or flux (layer 1) at a face's node. */
    public void add(int row, int face, int local, int layer, Value weight) {
        int size = quantity.components();
        for (Link link : unknowns.links(faces.node(face, local))) {
            Value gain = link.gain(layer);
            for (int column = 0; gain != null && column < size; column++) {
                Complex sum = Complex.ZERO;
                for (int k = 0; k < size; k++) {
                    sum = sum.plus(weight.get(k).times(gain.get(k * size + column)));
                }
                entries.add(row, link.block() * size + column, sum);
            }
        }
        for (FaceLoad load : unknowns.loads(face)) {
            Value[] data = load.data(layer);
            if (data != null) {
                addToSide(load.load(), row, Algebra.dot(weight, data[local]).times(-1));
            }
        }
    }

    /** Adds to a row's left side the integral of a weight times the value or the flux. */
    void addIntegral(int row, int[] over, int layer, SurfaceFunction weight, double factor) {
        Moments moments = new Moments(faces);
        for (int face : over) {
            Value[] nodal = moments.of(face, weight);
            for (int local = 0; local < nodal.length; local++) {
                add(row, face, local, layer, nodal[local].times(factor));
            }
        }
    }

    /** Adds a multiplier to the equations of some nodes, in the direction that a function gives. */
    void addColumn(int column, Geometry geometry, int[] nodes, SurfaceFunction direction) {
        for (int node : nodes) {
            Value along = direction.at(faces.position(node), geometry.normal(node));
            for (int k = 0; k < along.size(); k++) {
                entries.add(unknowns.block(node) * along.size() + k, column, along.get(k));
            }
        }
    }
}
