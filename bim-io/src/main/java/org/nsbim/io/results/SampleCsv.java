package org.nsbim.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Field;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;

/** Writes fields with a row for each point: surface.csv and probes.csv. */
final class SampleCsv {
    private SampleCsv() {}

    static void writeSurface(SurfaceSamples boundary, OutputStream out) throws IOException {
        Csv csv = new Csv(out);
        List<Field> fields = boundary.fields();
        header(csv, List.of("surface", "x", "y", "z", "nx", "ny", "nz"), fields);
        for (int point = 0; point < boundary.size(); point++) {
            csv.text(boundary.surface(point));
            vector(csv, boundary.point(point));
            vector(csv, boundary.normal(point));
            values(csv, fields, point);
        }
    }

    static void writeProbes(Samples probes, OutputStream out) throws IOException {
        Csv csv = new Csv(out);
        List<Field> fields = probes.fields();
        header(csv, List.of("x", "y", "z", "in_domain"), fields);
        for (int point = 0; point < probes.size(); point++) {
            vector(csv, probes.point(point));
            csv.text(String.valueOf(probes.inDomain(point)));
            values(csv, fields, point);
        }
    }

    private static void header(Csv csv, List<String> first, List<Field> fields) throws IOException {
        first.forEach(csv::text);
        for (Field field : fields) {
            Quantity quantity = field.quantity();
            suffixes(quantity.components(), quantity.isComplex()).forEach(suffix -> csv.text(quantity.name() + suffix));
        }
        csv.endRow();
    }

    /** Returns what follows a quantity's name in each of its columns, such as {@code _xy} or {@code _z_re}. */
    static List<String> suffixes(int components, boolean complex) {
        List<String> axes = List.of("x", "y", "z");
        Stream<String> names = switch (components) {
            case 1 -> Stream.of("");
            case 3 -> axes.stream().map(axis -> "_" + axis);
            default -> axes.stream().flatMap(row -> axes.stream().map(column -> "_" + row + column));
        };
        return names.flatMap(name -> complex ? Stream.of(name + "_re", name + "_im") : Stream.of(name))
                .toList();
    }

    private static void vector(Csv csv, Vector3 vector) {
        for (int axis = 0; axis < 3; axis++) {
            csv.number(vector.get(axis));
        }
    }

    private static void values(Csv csv, List<Field> fields, int point) throws IOException {
        for (Field field : fields) {
            for (int c = 0; c < field.quantity().components(); c++) {
                csv.number(field.re(point, c));
                if (field.quantity().isComplex()) {
                    csv.number(field.im(point, c));
                }
            }
        }
        csv.endRow();
    }
}
