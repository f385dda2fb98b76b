package org.nsbim.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.CurlForm;

/** Checks a medium's {@link CurlForm} against the integrals that it stands for. */
final class CurlFormChecks {
    /** Two bodies this many radii apart need few points, and their double integral takes the square of those. */
    private static final double APART = 6;

    private final Specimen specimen;
    private final CurlForm form;

    CurlFormChecks(Specimen specimen, CurlForm form) {
        this.specimen = specimen;
        this.form = form;
    }

    /** A solution at one point of a sphere's rule. */
    private record Sample(Sphere.Piece at, Matrix value, Matrix flux, Value curl) {}

    void run(Findings findings) {
        findings.check("the Green's function suits a curl form", this::suits);
        findings.check("the curl form gives the double layer", this::doubleLayer);
        findings.check("the curl form gives the energy", this::energy);
    }

    private Comparison suits() {
        Vector3 r = specimen.sphere().inside();
        Matrix green = green(r);
        String advice = "curlForm() needs a U that is real, symmetric and even in r. Leave it out.";
        return Comparison.worst(Stream.of(
                Comparison.holds(green.isReal(), advice),
                Comparison.of(green.transposed(), green, Specimen.EXACT, advice),
                Comparison.of(green(r.times(-1)), green, Specimen.EXACT, advice)));
    }

    private Comparison doubleLayer() {
        Sphere sphere = specimen.sphere();
        List<Matrix> byParts = new ArrayList<>();
        List<Matrix> plain = new ArrayList<>();
        for (Sample sample : samples(sphere, Sphere.OBLIQUE)) {
            Vector3 r = sample.at.x().minus(sphere.inside());
            Trial.Trace green = specimen.green(r, sample.at.n());
            double angle = r.dot(sample.at.n()) / (4 * Math.PI * Math.pow(r.norm(), 3));
            byParts.add(Matrix.of(form.doubleLayer(tensor(green.value()), sample.curl))
                    .minus(sample.value.times(angle))
                    .times(sample.at.area()));
            plain.add(green.flux().transposedTimes(sample.value, sample.at.area()));
        }
        return compare(byParts, plain, "doubleLayer() of curlForm() does not integrate to the double layer of T.");
    }

    /** Outside a body the two layers of a solution are equal, so the single layer's flux serves for the double's. */
    private Comparison energy() {
        Sphere one = new Sphere(
                Vector3.ZERO, specimen.size() / APART, specimen.sphere().stretch(), Sphere.rule(8));
        Sphere other = new Sphere(one.point(Sphere.ACROSS, APART), one.radius(), one.stretch(), one.rule());
        List<Sample> sources = samples(other, Sphere.ASKEW);
        List<Matrix> byParts = new ArrayList<>();
        List<Matrix> plain = new ArrayList<>();
        for (Sample test : samples(one, Sphere.OBLIQUE)) {
            for (Sample source : sources) {
                double areas = test.at.area() * source.at.area();
                Trial.Trace green = specimen.green(test.at.x().minus(source.at.x()), test.at.n());
                Value tensor = tensor(green.value());
                byParts.add(Matrix.of(Value.of(new Vector3(
                                form.energy(tensor, test.curl, source.curl),
                                form.energy(tensor, source.curl, test.curl),
                                0)
                        .times(areas))));
                double work = test.value
                        .transposedTimes(green.flux().times(source.flux), -areas)
                        .get(0, 0)
                        .re();
                plain.add(Matrix.of(Value.of(new Vector3(work, work, 0))));
            }
        }
        return compare(
                byParts,
                plain,
                "energy() of curlForm() does not integrate to the work of the double layer's flux, with its curls in either order.");
    }

    private static Comparison compare(List<Matrix> computed, List<Matrix> exact, String advice) {
        Sphere.Integral wanted = Sphere.Integral.of(exact);
        return Comparison.of(
                Sphere.Integral.of(computed).sum(), wanted.sum(), wanted.magnitude(), Specimen.EXACT, advice);
    }

    /** Samples the field of a source that lies outside a sphere, in some direction. */
    private List<Sample> samples(Sphere sphere, Vector3 direction) {
        Trial field = specimen.mixed(specimen.source(sphere.point(direction, APART)));
        Specimen scaled = specimen.withSize(sphere.radius());
        return sphere.pieces().stream()
                .map(at -> {
                    Trial.Trace trace = field.at(at.x(), at.n());
                    Value gradient =
                            scaled.gradient(x -> field.at(x, at.n()).value().column(0), at.x());
                    return new Sample(at, trace.value(), trace.flux(), curl(gradient, at.n()));
                })
                .toList();
    }

    private Value curl(Value gradient, Vector3 normal) {
        Complex[] curl = new Complex[gradient.size()];
        for (int first = 0; first < curl.length; first += 3) {
            Vector3 row = normal.cross(new Vector3(gradient.re(first), gradient.re(first + 1), gradient.re(first + 2)));
            for (int axis = 0; axis < 3; axis++) {
                curl[first + axis] = Complex.of(row.get(axis));
            }
        }
        return Value.of(curl);
    }

    private Matrix green(Vector3 r) {
        return specimen.green(r, Sphere.OBLIQUE).value();
    }

    private static Value tensor(Matrix green) {
        Complex[] entries = new Complex[green.rows() * green.rows()];
        Arrays.setAll(entries, k -> green.get(k / green.rows(), k % green.rows()));
        return Value.of(entries);
    }
}
