package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Medium;
import org.nsbim.mesh.Meshes;
import org.nsbim.solvers.Bim;
import org.nsbim.validation.SourceProblem.Setup;

/** Solves where the framework asks more of a kernel: at a resonance, at the nodes, compressed, by a plane and across an interface. */
final class Situations {
    /** The lowest resonances of a ball that is held, as ka: for a scalar, for shear, and for half a ball under a plane's waves. */
    private static final double SCALAR_RESONANCE = Math.PI;

    private static final double SHEAR_RESONANCE = 4.4934;
    private static final double PLANE_RESONANCE = 2.557;
    private static final double CUBE_RESONANCE = Math.PI * Math.sqrt(3) / SourceProblem.CUBE;

    /** A few times the error that correct kernels show on these meshes. */
    private static final double COARSE = 0.03;

    private final Specimen specimen;
    private final Bim bim;
    private final Findings findings;

    Situations(Specimen specimen, Bim bim, Findings findings) {
        this.specimen = specimen;
        this.bim = bim;
        this.findings = findings;
    }

    void run() {
        double measured = Oscillation.inMedium(specimen);
        if (measured > 0 && specimen.allows(Domain.EXTERIOR)) {
            // Several waves blur the measurement a little, and then the declared number is the sharper one.
            double declared = specimen.medium().wavenumber();
            double k = Math.abs(declared / measured - 1) < 0.1 ? declared : measured;
            double scalar = specimen.sphere().stretch().isStrong() ? CUBE_RESONANCE : SCALAR_RESONANCE;
            double radius = (specimen.components() == 1 ? scalar : SHEAR_RESONANCE) / k;
            findings.check(
                    "outside a sphere, at its resonance",
                    () -> exact(
                            radius,
                            Setup.SPHERE_FLUX,
                            3,
                            "Look at wavenumber(), and at how subtraction() grows away from x0."));
        }
        findings.check("with rows at the nodes", this::atNodes);
        findings.check("the compressed operator agrees with the dense one", this::compressed);
        if (specimen.medium().halfSpace().isPresent() && specimen.allows(Domain.EXTERIOR)) {
            String advice = "Look at the plane(), remainder() and surfaceWavenumber() of halfSpace().";
            double k = specimen.planeWavenumber();
            findings.check("outside a sphere by the plane", () -> exact(specimen.size(), Setup.SPHERE_FLUX, 2, advice));
            String cut = "outside a sphere that the plane cuts";
            HalfSpace half = specimen.medium().halfSpace().get();
            if (new HalfSpaceChecks(specimen, half).isLocal()) {
                findings.check(
                        cut,
                        () -> exact(
                                k > 0 ? PLANE_RESONANCE / k : specimen.size(),
                                Setup.CUT_SPHERE,
                                k > 0 ? 3 : 2,
                                advice));
            } else {
                findings.skip(cut, "the plane's condition ties distant points together, so no body may cross it");
            }
        }
    }

    private Comparison exact(double radius, Setup setup, int divisions, String advice) {
        SourceProblem problem = new SourceProblem(specimen.withSize(radius), setup, Domain.EXTERIOR);
        return against(problem, findings.solve(bim, problem.on(2, divisions)), advice);
    }

    /** Weighted rows, which the other solves mostly take, need little or none of the subtraction field. */
    private Comparison atNodes() {
        SourceProblem problem = new SourceProblem(specimen, Setup.SPHERE_ROBIN, domain());
        return against(
                problem,
                solveAtNodes(problem.on(2, 2), Settings.Operator.DENSE),
                "Look at how subtraction() grows away from x0. Without one, green() must keep its digits a thousand elements away.");
    }

    private Domain domain() {
        return specimen.allows(Domain.EXTERIOR) ? Domain.EXTERIOR : Domain.INTERIOR;
    }

    private Solution solveAtNodes(Problem problem, Settings.Operator operator) {
        return findings.solve(
                bim,
                problem.toBuilder()
                        .settings(problem.settings().withOperator(operator).withRows(Settings.Rows.NODES))
                        .build());
    }

    private static Comparison against(SourceProblem problem, Solution solution, String advice) {
        Comparison probe = problem.probe(solution, COARSE, advice);
        double error = Math.max(probe.error(), problem.boundaryError(solution));
        return new Comparison(probe.computed(), probe.exact(), error, COARSE, "", advice);
    }

    /** The bar has just enough nodes to be compressed, and rows at the nodes take a fraction of the time. */
    private Comparison compressed() {
        Problem problem = new SourceProblem(specimen, Setup.LONG_BAR, domain()).on(1, 3);
        return Comparison.of(
                Matrix.ofValues(solveAtNodes(problem, Settings.Operator.COMPRESSED)),
                Matrix.ofValues(solveAtNodes(problem, Settings.Operator.DENSE)),
                1e-4,
                "Compression needs a green(Batch) that is smooth and solves the equation at every distance, and the right wavenumber().");
    }

    /** A load on a sphere between this medium and one with other numbers. Each side must then obey Green's identity. */
    void acrossInterface(Variations variations) {
        String name = "across an interface";
        if (!specimen.allows(Domain.EXTERIOR) || !specimen.allows(Domain.INTERIOR)) {
            findings.skip(name, "the medium refuses one of the domains");
            return;
        }
        if (!mayAdjoin(specimen.medium())) {
            findings.skip(name, "the medium refuses interfaces");
            return;
        }
        findings.check(name, () -> {
            Parameters own = variations.ofRegion(this::mayAdjoin);
            Specimen inner = specimen.inRegion(own);
            Specimen outer = specimen.withSize(Math.min(specimen.size(), inner.size()));
            Sphere body = outer.sphere(outer.atDepth(SourceProblem.CLEARANCE), outer.size());
            Trial field = outer.mixed(outer.source(body.point(Sphere.OBLIQUE, 0.15)));
            SurfaceFunction load = (x, n) ->
                    field.at(x, n).flux().column(0).times(outer.medium().fluxWeight());
            Problem problem = outer.problem(
                            Domain.EXTERIOR, Meshes.named(SourceProblem.plainBody(outer, 2, 2), "body"), body.centre())
                    .region("body", own, load)
                    .build();
            return bothSides(findings.solve(bim, problem).boundary(), body, inner, load)
                    .withNote("inside it: " + Variations.describe(own));
        });
    }

    private boolean mayAdjoin(Medium other) {
        Function<Medium, Object> plane =
                medium -> medium.halfSpace().map(half -> List.of(half.plane(), half.surfaceWavenumber()));
        try {
            specimen.medium().checkInterface(other);
            other.checkInterface(specimen.medium());
            return plane.apply(other).equals(plane.apply(specimen.medium()));
        } catch (InputException refused) {
            return false;
        }
    }

    /** It integrates by the middles of the edges, each with a third of its element's area. */
    private Comparison bothSides(SurfaceSamples nodes, Sphere body, Specimen inner, SurfaceFunction load) {
        Trial fromInside = specimen.adjoint().wholeSource(body.point(Sphere.ASKEW, 0.15));
        Trial fromOutside = inner.adjoint().source(body.point(Sphere.ASKEW, 3));
        List<Matrix> outside = new ArrayList<>();
        List<Matrix> inside = new ArrayList<>();
        for (int k = 0; k < 3 * nodes.mesh().elementCount(); k++) {
            int element = k / 3;
            IntFunction<Vector3> corner = local -> nodes.point(nodes.mesh().nodeOf(element, local));
            double area = corner.apply(1)
                            .minus(corner.apply(0))
                            .cross(corner.apply(2).minus(corner.apply(0)))
                            .norm()
                    / 6;
            int i = nodes.mesh().nodeOf(element, 3 + k % 3);
            Vector3 x = nodes.point(i);
            Vector3 n = nodes.normal(i);
            Matrix value = Matrix.of(nodes.fields().get(0).get(i));
            Matrix flux = Matrix.of(nodes.fields().get(1).get(i));
            Matrix innerFlux = Matrix.of(load.at(x, n))
                    .minus(flux.times(specimen.medium().fluxWeight()))
                    .times(1 / inner.medium().fluxWeight());
            outside.addAll(fromInside.at(x, n).against(new Trial.Trace(value, flux), area));
            inside.addAll(fromOutside.at(x, n.times(-1)).against(new Trial.Trace(value, innerFlux), area));
        }
        return Comparison.worst(
                Stream.of(outside, inside)
                        .map(
                                terms -> Sphere.Integral.of(terms)
                                        .vanishes(
                                                COARSE,
                                                "Green's identity fails on one side. Look at fluxWeight(), nullModes() and volumeSource().")));
    }
}
