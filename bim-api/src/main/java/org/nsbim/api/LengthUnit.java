package org.nsbim.api;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A unit to which a CAD file's lengths can be converted. Nothing else in a problem has units. */
public enum LengthUnit {
    /** The nanometre. */
    NM(1e-6),
    /** The micrometre. */
    UM(1e-3),
    /** The millimetre. */
    MM(1),
    /** The centimetre. */
    CM(10),
    /** The metre. */
    M(1e3),
    /** The kilometre. */
    KM(1e6),
    /** A thousandth of an inch. */
    MIL(0.0254),
    /** The inch. */
    IN(25.4),
    /** The foot. */
    FT(304.8);

    private final double millimetres;

    LengthUnit(double millimetres) {
        this.millimetres = millimetres;
    }

    /** Returns the unit of so many millimetres, to the digits that files give. */
    public static Optional<LengthUnit> of(double millimetres) {
        return Stream.of(values())
                .filter(unit -> Math.abs(millimetres / unit.millimetres - 1) < 1e-5)
                .findFirst();
    }

    /** Returns its length in millimetres. */
    public double millimetres() {
        return millimetres;
    }

    /** Returns its symbol, as a case file has it. */
    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }
}
