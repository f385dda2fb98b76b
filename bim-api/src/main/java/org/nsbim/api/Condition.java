package org.nsbim.api;

import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** What is known on a surface. Make one with the static methods; more kinds may be added. */
public abstract class Condition {
    private Condition() {}

    /** Prescribes the kernel's value. */
    public static Condition value(SurfaceFunction value) {
        return robin(SurfaceFunction.constant(1), SurfaceFunction.constant(0), value);
    }

    /** Prescribes a real value that is the same everywhere. */
    public static Condition value(double... components) {
        return value(SurfaceFunction.constant(components));
    }

    /** Prescribes the kernel's flux. */
    public static Condition flux(SurfaceFunction flux) {
        return robin(SurfaceFunction.constant(0), SurfaceFunction.constant(1), flux);
    }

    /** Prescribes a real flux that is the same everywhere. */
    public static Condition flux(double... components) {
        return flux(SurfaceFunction.constant(components));
    }

    /** Prescribes a·value + b·flux = c. For a vector kernel, a and b are scalars or tensors. */
    public static Condition robin(SurfaceFunction a, SurfaceFunction b, SurfaceFunction c) {
        return new Linear(a, b, c);
    }

    /**
     * For a vector kernel, prescribes the value along some axes and the flux along the others.
     *
     * @param heldAxes the axes, of 0, 1 and 2, along which the value is prescribed
     * @param value its other components are ignored
     * @param flux its components along the held axes are ignored
     */
    public static Condition byComponent(Set<Integer> heldAxes, SurfaceFunction value, SurfaceFunction flux) {
        double[] held = new double[9];
        heldAxes.forEach(axis -> held[4 * Objects.checkIndex(axis, 3)] = 1);
        Value free = Value.of(1 - held[0], 0, 0, 0, 1 - held[4], 0, 0, 0, 1 - held[8]);
        return robin(SurfaceFunction.constant(held), SurfaceFunction.constant(free), SurfaceFunction.of(point -> {
            Value u = value.at(point);
            Value q = flux.at(point);
            if (u.size() != 3 || q.size() != 3) {
                throw new InputException("a condition by component takes vectors, not " + u + " and " + q);
            }
            return Value.of(IntStream.range(0, 3)
                    .mapToObj(i -> (held[4 * i] == 1 ? u : q).get(i))
                    .toArray(Complex[]::new));
        }));
    }

    /**
     * Makes the value an unknown constant (scalar kernel) or rigid motion (vector kernel), plus a slip. The surfaces of
     * one body that share this condition move as one, and each body moves on its own.
     *
     * @param load the integral of the flux: a total flux, or the applied force
     * @param torque for a vector kernel, the applied torque about the centroid
     * @param slip what is added to the value
     */
    public static Condition rigid(Value load, Vector3 torque, SurfaceFunction slip) {
        return new Rigid(load, torque, slip, Complex.ZERO);
    }

    /**
     * For a scalar kernel, gives the body one unknown value, which is the wall's plus a contact's resistance times the flux.
     *
     * @param total the integral of the flux
     * @param contact the resistance of each unit of area
     */
    public static Condition floating(Value total, Complex contact) {
        return new Rigid(total, Vector3.ZERO, SurfaceFunction.constant(0), contact);
    }

    /**
     * Prescribes the integral of the flux over all the faces that take this condition. It is spread evenly.
     *
     * @param load that integral: a total flux, or a force
     * @param moment for a vector kernel, the moment about the centroid of those faces, which is spread as a rigid rotation is
     */
    public static Condition total(Value load, Value moment) {
        return new Total(load, moment);
    }

    /** Returns a condition that the kernel defines, such as {@code rigid}, with its arguments. */
    public static Condition named(String name, Parameters arguments) {
        return new Named(name, arguments);
    }

    /** Returns a condition that the kernel defines and that takes one argument, such as {@code impedance}. */
    public static Condition named(String name, SurfaceFunction argument) {
        return new Named(name, Parameters.NONE.with(name, argument));
    }

    /** The relation a·value + b·flux = c at each point. */
    public static final class Linear extends Condition {
        private final SurfaceFunction a;
        private final SurfaceFunction b;
        private final SurfaceFunction c;

        private Linear(SurfaceFunction a, SurfaceFunction b, SurfaceFunction c) {
            this.a = a;
            this.b = b;
            this.c = c;
        }

        /** Returns the factor of the value: a scalar, or for a vector kernel also a tensor. */
        public SurfaceFunction a() {
            return a;
        }

        /** Returns the factor of the flux: a scalar, or for a vector kernel also a tensor. */
        public SurfaceFunction b() {
            return b;
        }

        /** Returns the right-hand side, of the size of the kernel's value. */
        public SurfaceFunction c() {
            return c;
        }
    }

    /** An unknown constant or rigid motion under a known load; see {@link Condition#rigid}. */
    public static final class Rigid extends Condition {
        private final Value load;
        private final Vector3 torque;
        private final SurfaceFunction slip;

        private final Complex contact;

        private Rigid(Value load, Vector3 torque, SurfaceFunction slip, Complex contact) {
            this.contact = contact;
            this.load = load;
            this.torque = torque;
            this.slip = slip;
        }

        /** Returns the integral of the flux: a total flux, or the applied force. */
        public Value load() {
            return load;
        }

        /** Returns the applied torque about the centroid, for a vector kernel. */
        public Vector3 torque() {
            return torque;
        }

        /** Returns what is added to the value. */
        public SurfaceFunction slip() {
            return slip;
        }

        /** Returns the factor on the flux by which the body's value exceeds the wall's. */
        public Complex contact() {
            return contact;
        }
    }

    /** A flux of which only the resultants are given; see {@link Condition#total}. */
    public static final class Total extends Condition {
        private final Value load;
        private final Value moment;

        private Total(Value load, Value moment) {
            this.load = load;
            this.moment = moment;
        }

        /** Returns the integral of the flux. */
        public Value load() {
            return load;
        }

        /** Returns its moment about the centroid, for a vector kernel. */
        public Value moment() {
            return moment;
        }
    }

    /** A condition that the kernel defines. */
    public static final class Named extends Condition {
        private final String name;
        private final Parameters arguments;

        private Named(String name, Parameters arguments) {
            this.name = name;
            this.arguments = arguments;
        }

        /** Returns its name in the kernel's list of conditions. */
        public String name() {
            return name;
        }

        /** Returns its arguments. */
        public Parameters arguments() {
            return arguments;
        }
    }
}
