package org.nsbim.assembly.conditions;

import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Vocabulary;

/** The real faces of one body that share a condition and a region. */
public final class Wall {
    /** Its body. */
    public final int body;

    /** The region that it bounds. */
    public final Region region;

    /** Its real faces. */
    public final int[] faces;

    /** The real faces of its body that have this condition, in any region. */
    public final int[] whole;

    /** Its condition, with any name resolved. */
    public final Condition condition;

    /** The relation that holds at each node: for a rigid wall, that the value is the slip, in the wall's own frame. */
    public final Condition.Linear relation;

    final Quantity quantity;
    final Quantity scalarCoefficient;
    final Quantity matrixCoefficient;

    /** A named condition is looked up in the medium that the wall bounds. */
    Wall(int body, Region region, int[] faces, int[] whole, Condition given, Kernel kernel) {
        this.region = region;
        this.body = body;
        this.faces = faces;
        this.whole = whole;
        quantity = kernel.value();
        scalarCoefficient = new Quantity(quantity.name(), 1, quantity.isComplex());
        matrixCoefficient =
                new Quantity(quantity.name(), quantity.components() * quantity.components(), quantity.isComplex());
        condition = resolved(given, kernel, region);
        relation = (Condition.Linear)
                (condition instanceof Condition.Rigid rigid
                        ? Condition.robin(
                                SurfaceFunction.constant(1),
                                SurfaceFunction.constant(Value.of(rigid.contact())),
                                rigid.slip())
                        : condition);
    }

    /** Returns a condition with any name looked up in a region's medium. */
    static Condition resolved(Condition given, Kernel kernel, Region region) {
        Condition resolved = given;
        while (resolved instanceof Condition.Named named) {
            resolved = InputException.find(
                            "condition", named.name(), Vocabulary.conditions(kernel, region.medium()), Keyword::name)
                    .create(named.arguments());
        }
        return resolved;
    }

    /** Returns boundary data, unless the quantity cannot take them. */
    public static Value checked(Quantity quantity, Value data, Vector3 point) {
        String fault = "";
        if (data.size() != quantity.components()) {
            fault = "have " + quantity.components() + (quantity.components() == 1 ? " component" : " components");
        } else if (!Double.isFinite(data.norm())) {
            fault = "be finite";
        } else if (!quantity.isComplex() && !data.isReal()) {
            fault = "be real";
        }
        if (!fault.isEmpty()) {
            throw new InputException("the boundary data must " + fault + ", but are " + data + " at " + point);
        }
        return data;
    }
}
