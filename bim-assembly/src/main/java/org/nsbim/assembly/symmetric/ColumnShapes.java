package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.nsbim.api.Complex;
import org.nsbim.assembly.support.Entries;

/**
 * One layer of all the columns on a face, or their jumps along a side, as multiples of a few scalar shapes. Integrals are found
 * for the shapes, and then spread to the columns.
 */
final class ColumnShapes {

    /** Each shape at the places where the columns were given. */
    final List<double[]> values;

    /** For each term: its column, its shape, the component that it gives, and its factor. */
    final int[] columns;

    final int[] shapes;
    final int[] components;
    final double[] factors;

    /** For each term, the place of its shape in a list of all the shapes for each component in turn. */
    private final int[] places;

    private record Term(int column, int shape, int component, double factor) {}

    /** Takes each component of each column at some places. */
    ColumnShapes(SortedMap<Integer, double[][]> given) {
        PickedVectors span = new PickedVectors();
        List<Term> terms = new ArrayList<>();
        given.forEach((column, vectors) -> {
            for (int component = 0; component < vectors.length; component++) {
                double[] parts = span.add(vectors[component]);
                for (int shape = 0; shape < parts.length; shape++) {
                    if (parts[shape] != 0) {
                        terms.add(new Term(column, shape, component, parts[shape]));
                    }
                }
            }
        });
        values = span.picked();
        columns = terms.stream().mapToInt(Term::column).toArray();
        shapes = terms.stream().mapToInt(Term::shape).toArray();
        components = terms.stream().mapToInt(Term::component).toArray();
        factors = terms.stream().mapToDouble(Term::factor).toArray();
        places = terms.stream()
                .mapToInt(term -> term.component * values.size() + term.shape)
                .toArray();
    }

    int count() {
        return values.size();
    }

    /** Adds a multiple of such a list, which starts at some place, to an array over all the columns. */
    void scatter(double[] from, int first, double share, double[] into) {
        for (int term = 0; term < columns.length; term++) {
            into[columns[term]] += share * factors[term] * from[first + places[term]];
        }
    }

    /** Adds a form between some rows and these columns, which couples like components and is given for their shapes. */
    void addProducts(ColumnShapes rows, double[][] products, double factor, Entries into) {
        for (int i = 0; i < rows.columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                if (rows.components[i] == components[j]) {
                    into.add(
                            rows.columns[i],
                            columns[j],
                            Complex.of(factor * rows.factors[i] * factors[j] * products[rows.shapes[i]][shapes[j]]));
                }
            }
        }
    }
}
