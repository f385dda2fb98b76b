package org.nsbim.assembly.support;

import java.util.Arrays;
import org.nsbim.api.Complex;

/** Scattered entries of a matrix. Those at the same place add up. */
public final class Entries {
    private int[] places = new int[32];
    private double[] numbers = new double[32];
    private int length;

    /** Takes one entry. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes one entry. */
        void accept(int row, int column, double re, double im);
    }

    /** Adds an entry, unless it is zero. */
    public void add(int row, int column, Complex entry) {
        if (entry.re() != 0 || entry.im() != 0) {
            put(row, column, entry.re(), entry.im());
        }
    }

    /** Lists any entry. */
    public void put(int row, int column, double re, double im) {
        if (length == places.length) {
            places = Arrays.copyOf(places, 2 * length);
            numbers = Arrays.copyOf(numbers, 2 * length);
        }
        places[length] = row;
        numbers[length++] = re;
        places[length] = column;
        numbers[length++] = im;
    }

    /** Visits the entries in the order that they were added. */
    public void forEach(Visitor visitor) {
        for (int at = 0; at < length; at += 2) {
            visitor.accept(places[at], places[at + 1], numbers[at], numbers[at + 1]);
        }
    }

    /** Adds the entries times a sign to columns whose numbers have that many parts. */
    public void addTo(double[][] columns, int parts, int sign) {
        forEach((row, column, re, im) -> {
            columns[column][parts * row] += sign * re;
            columns[column][parts * row + parts - 1] += sign * (parts - 1) * im;
        });
    }
}
