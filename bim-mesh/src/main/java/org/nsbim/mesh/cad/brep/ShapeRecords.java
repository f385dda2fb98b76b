package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;

/** The records of a BREP text, with each reference followed. A shape may be used in several places. */
final class ShapeRecords {
    private static final Pattern FLAGS = Pattern.compile("[01]{7}");

    /** A use of a shape. The sense is + or −, or else i or e for one that lies within or outside its parent. */
    record Use(char sense, Node shape, Affine place) {}

    /** A shape. Its kind is Ve, Ed, Wi, Fa, Sh, So, CS or Co, and it has only what that kind has. */
    static final class Node {
        final String kind;
        final List<Use> parts = new ArrayList<>();
        final List<Course> traces = new ArrayList<>();
        Vector3 point = Vector3.ZERO;
        Affine place = Affine.IDENTITY;

        @Nullable
        DoubleFunction<Vector3> curve;

        @Nullable
        CadSurface surface;

        boolean isPole;

        Node(String kind) {
            this.kind = kind;
        }
    }

    /** The way of an edge over a surface's parameters, on [0, 1]. A seam has another when it is used backwards. */
    record Course(
            CadSurface surface, Affine place, DoubleFunction<Vector3> forwards, DoubleFunction<Vector3> backwards) {}

    private final BrepWords words;
    private final boolean listsEndsOfTraces;
    private final List<Affine> places;
    private final List<DoubleFunction<Vector3>> flatCurves;
    private final List<DoubleFunction<Vector3>> curves;
    private final List<CadSurface> surfaces;
    private final List<Node> shapes = new ArrayList<>();
    private final int count;

    private ShapeRecords(String text) {
        words = new BrepWords(text);
        listsEndsOfTraces = text.contains("CASCADE Topology V2");
        places = Affine.readAll(words);
        flatCurves = CurveRecords.readAll(words, "Curve2ds", 2);
        curves = CurveRecords.readAll(words, "Curves", 3);
        surfaces = CadSurface.readAll(words);
        count = words.section("TShapes");
        while (shapes.size() < count) {
            shapes.add(shape());
        }
    }

    /** Returns the shape that holds all the others. */
    static Use read(String text) {
        ShapeRecords records = new ShapeRecords(text);
        return records.use(records.words.next());
    }

    private Affine place() {
        int number = words.integer();
        return number == 0 ? Affine.IDENTITY : words.numbered(places, number);
    }

    /** Shapes are numbered from the last. */
    private Use use(String word) {
        return new Use(word.charAt(0), words.numbered(shapes, count + 1 - words.integer(word.substring(1))), place());
    }

    private Node shape() {
        Node shape = new Node(words.next());
        switch (shape.kind) {
            case "Ve" -> {
                words.skip(1);
                shape.point = words.vector(3);
            }
            case "Ed" -> edge(shape);
            case "Fa" -> {
                words.skip(2);
                shape.surface = words.numbered(surfaces, words.integer());
                shape.place = place();
            }
            case "Wi", "Sh", "So", "CS", "Co" -> {}
            default -> throw words.mistake("there is no kind of shape " + BrepWords.quoted(shape.kind));
        }
        while (!FLAGS.matcher(words.next()).matches()) {
            // What lies before the flags places a vertex on curves, or refers to facets.
        }
        for (String word = words.next(); !word.equals("*"); word = words.next()) {
            shape.parts.add(use(word));
        }
        return shape;
    }

    private void edge(Node edge) {
        words.skip(3);
        edge.isPole = words.flag();
        for (int form = words.integer(); form != 0; form = words.integer()) {
            switch (form) {
                case 1 -> {
                    DoubleFunction<Vector3> curve = words.numbered(curves, words.integer());
                    edge.place = place();
                    edge.curve = over(curve, words.number(), words.number());
                }
                case 2, 3 -> edge.traces.add(course(form == 3));
                case 4 -> words.skip(5);
                case 5, 6, 7 -> words.skip(form - 3);
                default -> throw words.mistake("an edge has no form " + form);
            }
        }
    }

    private Course course(boolean isSeam) {
        DoubleFunction<Vector3> forwards = words.numbered(flatCurves, words.integer());
        DoubleFunction<Vector3> backwards = forwards;
        if (isSeam) {
            // The continuity, such as C2, may follow with no blank.
            String word = words.next();
            String number = word.replaceFirst("[CG].$", "");
            words.skip(number.equals(word) ? 1 : 0);
            backwards = words.numbered(flatCurves, words.integer(number));
        }
        CadSurface surface = words.numbered(surfaces, words.integer());
        Affine place = place();
        double first = words.number();
        double last = words.number();
        words.skip(listsEndsOfTraces ? 4 : 0);
        return new Course(surface, place, over(forwards, first, last), over(backwards, first, last));
    }

    private static DoubleFunction<Vector3> over(DoubleFunction<Vector3> curve, double first, double last) {
        return t -> curve.apply(first + t * (last - first));
    }
}
