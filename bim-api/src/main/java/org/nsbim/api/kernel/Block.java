package org.nsbim.api.kernel;

import java.util.Arrays;
import org.nsbim.api.Complex;

/** A 1×1 or 3×3 matrix, real or complex, that a kernel fills. It arrives zeroed, and must not be kept. */
public final class Block {
    private final int size;
    private final double[] parts;

    /** Creates a zero block for a kernel with 1 or 3 components. */
    public Block(int size) {
        this.size = size;
        this.parts = new double[2 * size * size];
    }

    /** Returns 1 or 3. */
    public int size() {
        return size;
    }

    /** Sets the diagonal, which for a scalar kernel is the one entry. */
    public void set(double re) {
        setDiagonal(re, 0);
    }

    /** Sets the diagonal, which for a scalar kernel is the one entry. */
    public void set(Complex number) {
        setDiagonal(number.re(), number.im());
    }

    // Here and in clear, a loop would cost a scalar kernel several times its own arithmetic.
    private void setDiagonal(double re, double im) {
        set(0, 0, re, im);
        if (size == 3) {
            set(1, 1, re, im);
            set(2, 2, re, im);
        }
    }

    /** Sets a real entry. */
    public void set(int row, int column, double re) {
        set(row, column, re, 0);
    }

    /** Sets a complex entry. */
    public void set(int row, int column, double re, double im) {
        int at = 2 * (row * size + column);
        parts[at] = re;
        parts[at + 1] = im;
    }

    /** Returns the real part of an entry. */
    public double re(int row, int column) {
        return parts[2 * (row * size + column)];
    }

    /** Returns the imaginary part of an entry. */
    public double im(int row, int column) {
        return parts[2 * (row * size + column) + 1];
    }

    /** Returns an entry. */
    public Complex get(int row, int column) {
        return new Complex(re(row, column), im(row, column));
    }

    /** Zeroes every entry. */
    public void clear() {
        if (size == 1) {
            set(0, 0, 0, 0);
        } else {
            Arrays.fill(parts, 0);
        }
    }
}
