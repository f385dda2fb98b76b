package org.nsbim.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;

/** A boundary value problem whose exact solution is the kernel's own point source, placed outside the domain. */
final class SourceProblem {
    /** The distance of a body's centre from the plane of a half space, in radii: enough for every body and probe. */
    static final double CLEARANCE = 1.6;

    /** The edge of a cube, in radii. */
    static final double CUBE = 1.6;

    /** A body and its conditions. */
    enum Setup {
        SPHERE_VALUE("sphere, value"),
        SPHERE_FLUX("sphere, flux"),
        SPHERE_ROBIN("sphere, robin"),
        CUBE_MIXED("cube, mixed"),
        SLENDER_BAR("slender bar"),
        THIN_PLATE("thin plate"),
        LONG_BAR("long bar"),
        CYLINDER_VALUE("cylinder, value"),
        CYLINDER_FLUX("cylinder, flux"),
        CUT_SPHERE("sphere that the plane cuts");

        private final String label;

        Setup(String label) {
            this.label = label;
        }
    }

    private final Specimen specimen;
    private final Setup setup;
    private final Domain domain;
    private final Sphere body;
    private final Trial exact;

    SourceProblem(Specimen specimen, Setup setup, Domain domain) {
        this.specimen = specimen;
        this.setup = setup;
        this.domain = domain;
        body = specimen.sphere(specimen.atDepth(setup == Setup.CUT_SPHERE ? 0 : CLEARANCE), specimen.size());
        Vector3 inside = setup == Setup.CUT_SPHERE ? inwards(0.25) : body.point(Sphere.OBLIQUE, 0.15);
        exact = specimen.mixed(
                domain == Domain.EXTERIOR
                        ? specimen.wholeSource(inside)
                        : specimen.source(body.point(Sphere.OBLIQUE, 3)));
    }

    /** Returns a point that many radii from the centre, away from the plane of the half space. */
    private Vector3 inwards(double radii) {
        return body.point(
                body.stretch()
                        .undo(specimen.inwards().plus(Sphere.ASKEW.times(0.4)))
                        .unit(),
                radii);
    }

    /** Returns the problem on one mesh. */
    Problem on(int order, int divisions) {
        double size = specimen.size();
        Mesh mesh = switch (setup) {
            case CUBE_MIXED -> cube(size, divisions, order);
            case SLENDER_BAR -> Shapes.box(new Vector3(3, 0.1, 0.1).times(size), divisions, 1, 1, order);
            case THIN_PLATE -> Shapes.box(new Vector3(2, 2, 0.04).times(size), divisions, divisions, 1, order);
            case LONG_BAR ->
                Shapes.box(new Vector3(3, 0.4, 0.4).times(size), 8 * divisions, divisions, divisions, order);
            case CYLINDER_VALUE, CYLINDER_FLUX -> Shapes.cylinder(0.8 * size, 1.4 * size, divisions, order);
            case SPHERE_VALUE, SPHERE_FLUX, SPHERE_ROBIN, CUT_SPHERE -> plainBody(specimen, divisions, order);
        };
        Problem.Builder problem = specimen.problem(domain, mesh, body.centre());
        Condition value = Condition.value(this::value);
        Condition flux = Condition.flux(this::flux);
        Condition rest = switch (setup) {
            case SPHERE_VALUE, CYLINDER_VALUE -> value;
            case SPHERE_FLUX, CYLINDER_FLUX, CUBE_MIXED, SLENDER_BAR, THIN_PLATE, CUT_SPHERE -> flux;
            case SPHERE_ROBIN, LONG_BAR -> robin();
        };
        if (setup == Setup.CUBE_MIXED) {
            problem.boundary("xmin", value).boundary("ymin", value).boundary("zmax", robin());
        }
        if (setup == Setup.SLENDER_BAR || setup == Setup.THIN_PLATE) {
            problem.boundary("xmin", value);
        }
        return problem.boundary(Problem.DEFAULT, rest).build();
    }

    /** Returns a sphere; or, for a medium whose stretch would spoil that, a cube with about as many elements. */
    static Mesh plainBody(Specimen specimen, int divisions, int order) {
        return specimen.sphere().stretch().isStrong()
                ? cube(specimen.size(), divisions + 1, order)
                : Shapes.sphere(specimen.size(), divisions, order);
    }

    private static Mesh cube(double size, int divisions, int order) {
        return Shapes.box(new Vector3(1, 1, 1).times(CUBE * size), divisions, divisions, divisions, order);
    }

    /** The coefficient makes both terms count. For a complex kernel it absorbs, so that a cavity cannot resonate. */
    private Condition robin() {
        Trial.Trace typical = specimen.green(
                specimen.sphere().point(Sphere.OBLIQUE, 1),
                body.stretch().ofArea(Sphere.OBLIQUE).unit());
        Complex a = new Complex(1, specimen.kernel().value().isComplex() ? -1 : 0)
                .times(typical.flux().norm() / typical.value().norm());
        return Condition.robin(
                SurfaceFunction.constant(Value.of(a)),
                SurfaceFunction.constant(1),
                (x, n) -> value(x, n).times(a).plus(flux(x, n)));
    }

    private Value value(Vector3 point, Vector3 normal) {
        return exact.at(point, normal).value().column(0);
    }

    private Value flux(Vector3 point, Vector3 normal) {
        return exact.at(point, normal).flux().column(0);
    }

    /** Returns the relative rms error at the nodes: of the flux where only the value was given, else of the value. */
    double boundaryError(Solution solution) {
        return measuresFlux() ? NodalError.of(solution, 1, this::flux) : NodalError.of(solution, 0, this::value);
    }

    /** Compares the solution's estimate of its error with the true one. */
    Comparison honesty(Solution solution) {
        return NodalError.besideEstimate(solution, this::value, this::flux);
    }

    /** Compares the stated error of the value inside a bar or a plate, near its free end, with the true one. */
    Comparison statedError(Solution solution) {
        Vector3 point = body.point(new Vector3(0.9, 0.01, 0.005), 1);
        Samples probe = solution.probe(List.of(point));
        double truth =
                probe.fields().get(0).get(0).minus(value(point, Sphere.ASKEW)).norm();
        double stated = solution.errors()
                .orElseThrow()
                .probes(probe, Monitor.NONE)
                .fields()
                .get(0)
                .get(0)
                .norm();
        return new Comparison(
                stated / truth,
                1,
                truth / stated,
                3,
                String.format(Locale.ROOT, "stated / true = %.1e / %.1e", stated, truth),
                "The stated error is over three times too small for this kernel. If the solves converge, the kernel is not at fault.");
    }

    boolean measuresFlux() {
        return setup == Setup.SPHERE_VALUE;
    }

    /** Compares the value at a point of the domain. */
    Comparison probe(Solution solution, double limit, String advice) {
        Vector3 point = setup == Setup.CUT_SPHERE
                ? inwards(1.5)
                : body.point(Sphere.ASKEW, domain == Domain.EXTERIOR ? 1.5 : 0.5);
        Value computed = solution.probe(List.of(point)).fields().get(0).get(0);
        return Comparison.of(Matrix.of(computed), Matrix.of(value(point, Sphere.ASKEW)), limit, advice);
    }

    /** Returns some points outside the body, near enough to it to show what its cells miss. */
    List<Vector3> ring() {
        return Stream.of(Sphere.OBLIQUE, Sphere.ACROSS, Sphere.ASKEW)
                .flatMap(direction -> Stream.of(body.point(direction, 1.3), body.point(direction, -1.3)))
                .toList();
    }

    /** Returns the relative rms error of the value at those. */
    double ringError(Solution solution) {
        List<Vector3> points = ring();
        Field computed = solution.probe(points).fields().get(0);
        double error = 0;
        double total = 0;
        for (int i = 0; i < points.size(); i++) {
            Value wanted = value(points.get(i), Sphere.ASKEW);
            error += Math.pow(computed.get(i).minus(wanted).norm(), 2);
            total += Math.pow(wanted.norm(), 2);
        }
        return Math.sqrt(error / total);
    }

    @Override
    public String toString() {
        return (domain == Domain.EXTERIOR ? "outside a " : "inside a ") + setup.label;
    }
}
