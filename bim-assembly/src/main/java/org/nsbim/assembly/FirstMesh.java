package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Hull;
import org.nsbim.mesh.adapt.AdaptiveMesh;
import org.nsbim.mesh.topology.ElementTree;

/** The cuts that are plain to see before any solve: in long thin solids, around probes at a wall, under sources, and under narrow loads. */
final class FirstMesh {
    /**
     * A solid that bends feels the ends of its elements over about its thickness. The Gauss points of a longer element than
     * this many thicknesses miss that at every order, and so would the errors.
     */
    private static final double LONGEST = 12;

    /** Shortening stops short of about this many cells, which keeps the first step quick. */
    private static final int MOST_SHORTENED = 1000;

    /** The mesh is cut around probes at a wall before the first step, if there are at most this many. */
    private static final int FEW_PROBES = 4;

    /** The cuts under sources, or under narrow loads, before the first step add at most this many elements. */
    private static final int MOST_FOR_SOURCES = 2000;

    /** A transfer analysis needs no resolved peaks, so it makes those cuts for at most this many places. */
    private static final int FEW_SOURCES = 16;

    /** A probe is at a wall within this part of an element's width. */
    private static final double AT_WALL = 0.01;

    /** How many times the elements around such a probe are halved. */
    private static final int PROBE_LEVELS = 2;

    /** Elements are too large for a load if they miss this part of its mean square. */
    private static final double MISSED = 0.3;

    private FirstMesh() {}

    /** Returns the mesh of the first step towards an accuracy, given the problem's own after repair. */
    static AdaptiveMesh of(AdaptiveMesh uncut, Geometry geometry, Problem problem) {
        double longest = longestCell(geometry, problem);
        AdaptiveMesh mesh = Double.isFinite(longest) ? uncut.shortened(longest, MOST_SHORTENED) : uncut;
        // Derivatives near a wall need small elements there, which would otherwise take a solve for each halving.
        List<Vector3> atWalls = probesAtWalls(geometry, problem);
        for (int level = 0; level < PROBE_LEVELS && !atWalls.isEmpty(); level++) {
            mesh = mesh.around(atWalls);
        }
        mesh = problem.analysis().isPresent() ? mesh : underData(mesh, geometry, problem);
        List<Vector3> sources =
                problem.sources().stream().map(Source::position).distinct().toList();
        return problem.analysis().isPresent() && sources.size() > FEW_SOURCES ? mesh : underSources(mesh, sources);
    }

    /** Returns the probes on walls at which derivatives are asked for, if they are few. */
    static List<Vector3> probesAtWalls(Geometry geometry, Problem problem) {
        return problem.probes().size() > FEW_PROBES || !wantsDerivatives(problem)
                ? List.of()
                : problem.probes().stream()
                        .filter(point -> Double.isFinite(point.norm()) && isAtWall(geometry, point))
                        .toList();
    }

    /** No order resolves a load before the elements there are about as small as it is. */
    private static AdaptiveMesh underData(AdaptiveMesh start, Geometry given, Problem problem) {
        int most = start.mesh().elementCount() + MOST_FOR_SOURCES;
        AdaptiveMesh mesh = start;
        for (List<Vector3> places = missing(given, problem); !places.isEmpty(); ) {
            AdaptiveMesh finer = mesh.around(places);
            if (finer.mesh().elementCount() > most) {
                break;
            }
            Problem derived = Survey.onDerived(problem, finer.mesh()).build();
            places = finer.mesh().elementCount() == mesh.mesh().elementCount()
                    ? List.of()
                    : missing(Survey.of(derived, true), derived);
            mesh = finer;
        }
        return mesh;
    }

    /** Returns the centres of the faces that miss the most of a layer's data, if too much of those is missed. */
    private static List<Vector3> missing(Geometry geometry, Problem problem) {
        Unknowns data = new Model(problem, geometry, Monitor.NONE).unknowns();
        int[] faces = geometry.topology().shown();
        List<Vector3> places = new ArrayList<>();
        for (Layer layer : Layer.BOTH) {
            IntToDoubleFunction missed = face -> layer == Layer.VALUE
                    ? data.shortfall(face).value()
                    : data.shortfall(face).flux();
            DoubleSummaryStatistics lack =
                    IntStream.of(faces).mapToDouble(missed).summaryStatistics();
            if (lack.getSum() > 0 && lack.getSum() > MISSED * (lack.getSum() + held(geometry, data, layer))) {
                IntStream.of(faces)
                        .filter(face -> missed.applyAsDouble(face) > MISSED * lack.getMax())
                        .forEach(
                                face -> places.add(geometry.faces().centre(face).plus(geometry.origin())));
            }
        }
        return places;
    }

    /** Returns the integral of the square of a layer's data, as the faces hold them. */
    private static double held(Geometry geometry, Unknowns data, Layer layer) {
        FaceRule rule = new FaceRule(geometry.faces());
        double sum = 0;
        for (int face : geometry.topology().shown()) {
            for (FaceLoad load : data.loads(face)) {
                Value[] nodal = load.data(layer);
                Points points = rule.on(face);
                for (int i = 0; nodal != null && i < points.size(); i++) {
                    sum += points.weights()[i]
                            * Math.pow(points.interpolate(i, nodal).norm(), 2);
                }
            }
        }
        return sum;
    }

    /** No order resolves the peak under a source before the elements there are about as small as it is near. */
    private static AdaptiveMesh underSources(AdaptiveMesh start, List<Vector3> sources) {
        int most = start.mesh().elementCount() + MOST_FOR_SOURCES;
        AdaptiveMesh mesh = start;
        while (!sources.isEmpty()) {
            AdaptiveMesh finer = mesh.around(sources);
            if (finer.mesh().elementCount() == mesh.mesh().elementCount()
                    || finer.mesh().elementCount() > most) {
                break;
            }
            mesh = finer;
        }
        return mesh;
    }

    /** Of a scalar kernel's derivatives, none counts at a probe unless it is named. */
    private static boolean wantsDerivatives(Problem problem) {
        List<String> named = problem.settings().answers();
        return named.isEmpty()
                ? problem.analysis().isEmpty() && problem.kernel().value().components() > 1
                : named.stream().anyMatch(path -> path.startsWith("probes"));
    }

    private static boolean isAtWall(Geometry geometry, Vector3 point) {
        ElementTree.Hit hit = geometry.tree().nearest(point);
        return hit.distance() < geometry.faces().width(hit.element()) * AT_WALL;
    }

    /** A plate of volume V and area A is 2V / A thick, and a rod 4V / A. It is infinite for a scalar kernel, which does not bend. */
    private static double longestCell(Geometry geometry, Problem problem) {
        double thinnest = Double.POSITIVE_INFINITY;
        for (int volume = 0;
                problem.kernel().value().components() > 1
                        && volume < geometry.topology().partition().volumes().size();
                volume++) {
            for (Hull hull : geometry.topology().hulls(volume)) {
                thinnest = hull.volume() > 0 ? Math.min(thinnest, 4 * hull.volume() / hull.area()) : thinnest;
            }
        }
        return LONGEST * thinnest;
    }
}
