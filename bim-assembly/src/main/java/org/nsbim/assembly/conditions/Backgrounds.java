package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Symmetry;

/** A problem's backgrounds, each in the region that it belongs to and with its mirror images. */
public final class Backgrounds {
    private final Geometry geometry;
    private final LocalState zero;
    private final Map<Region, List<Background>> byRegion = new HashMap<>();

    /** Places each background in its region, or refuses it. An analysis may bring one more. */
    public Backgrounds(Problem problem, Geometry geometry, List<Region> regions, Optional<Background> ofAnalysis) {
        this.geometry = geometry;
        int size = problem.kernel().value().components();
        zero = new LocalState(Value.zero(size), Value.zero(3 * size), Complex.ZERO);
        ofAnalysis.ifPresent(load -> {
            if (regions.get(0).isBounded()) {
                throw new InputException("the analysis " + problem.analysis().orElseThrow()
                                + " has a load that comes from infinity, so it needs domain: exterior")
                        .about("domain");
            }
            byRegion.put(regions.get(0), new ArrayList<>(List.of(load)));
        });
        try {
            for (Map.Entry<String, Parameters> given : problem.backgrounds()) {
                Region region = regionOf(create(problem.medium(), given), given.getKey(), regions);
                byRegion.computeIfAbsent(region, any -> new ArrayList<>()).add(create(region.medium(), given));
            }
            for (Region region : regions) {
                for (int plane = 0;
                        byRegion.containsKey(region)
                                && plane
                                        < geometry.topology()
                                                .symmetry()
                                                .mirrors()
                                                .size();
                        plane++) {
                    reflect(region, plane);
                }
            }
        } catch (InputException mistake) {
            throw mistake.about("background");
        }
    }

    private Backgrounds(Backgrounds other) {
        geometry = other.geometry;
        zero = other.zero;
    }

    /** Returns none, for the same kernel and geometry. */
    Backgrounds none() {
        return new Backgrounds(this);
    }

    private static Background create(Medium medium, Map.Entry<String, Parameters> given) {
        return InputException.find("background", given.getKey(), medium.backgrounds(), Keyword::name)
                .create(given.getValue());
    }

    private Region regionOf(Background background, String name, List<Region> regions) {
        if (background.source().isEmpty()) {
            if (regions.get(0).isBounded()) {
                throw new InputException(
                                "the background " + name + " comes from infinity, so it does not reach an interior"
                                        + " domain. Values are totals: put it into the boundary conditions.")
                        .about(name);
            }
            return regions.get(0);
        }
        try {
            return Emitter.regionOf(background.source().get(), geometry, regions);
        } catch (InputException mistake) {
            throw mistake.about(name);
        }
    }

    /**
     * Sources gain an image, and so do waves that lack the plane's symmetry. A static field must have it, and so must all
     * where the whole model counts.
     */
    private void reflect(Region region, int plane) {
        List<Background> all = Objects.requireNonNull(byRegion.get(region));
        Mirror mirror = geometry.topology().symmetry().mirrors().get(plane);
        Background sum = point -> all.stream().map(each -> each.at(point)).reduce(zero, LocalState::plus);
        if (mirror.countsWhole() && !isSymmetric(sum, plane)) {
            throw new InputException(
                    "the mirror plane " + mirror + " counts the whole model, but the background is not "
                            + (mirror.isEven() ? "even" : "odd")
                            + " about it. Give the mirror parity: both, or counts: part if it is a wall that reflects.");
        }
        if (mirror.countsWhole()
                || ((region.planes() & geometry.topology().symmetry().symmetric()) >> plane & 1) == 0) {
            return;
        }
        for (Background each : List.copyOf(all)) {
            if (each.source()
                    .filter(point -> SourceImages.isIn(mirror, point, geometry))
                    .isPresent()) {
                if (!isSymmetric(each, plane)) {
                    throw new InputException("the background's source lies in the mirror plane " + mirror
                            + ", but is not " + (mirror.isEven() ? "even" : "odd")
                            + " about it. Move it off the plane, or give the mirror parity: both.");
                }
                all.add(image(each, plane));
            }
        }
        if (isSymmetric(sum, plane)) {
            return;
        }
        List<Background> lopsided =
                all.stream().filter(each -> !isSymmetric(each, plane)).toList();
        for (Background each : lopsided) {
            if (region.wavenumber() == 0 && each.source().isEmpty()) {
                throw new InputException(
                        "the background is not " + (mirror.isEven() ? "even" : "odd") + " about the mirror plane "
                                + mirror
                                + ", and a field that is not a wave cannot be reflected. Change the parity, or solve the whole model.");
            }
            all.add(image(each, plane));
        }
    }

    private boolean isSymmetric(Background background, int plane) {
        Background image = image(background, plane);
        SplittableRandom random = new SplittableRandom(1);
        double miss = 0;
        double size = 0;
        for (int i = 0; i < 8; i++) {
            Vector3 offset = new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            Vector3 point = geometry.topology()
                    .symmetry()
                    .inHalfSpace(geometry.origin().plus(offset.times(geometry.diameter())));
            miss += background.at(point).value().minus(image.at(point).value()).norm();
            size += background.at(point).value().norm();
        }
        return miss <= Symmetry.ROUNDING * size;
    }

    private Background image(Background background, int plane) {
        Symmetry symmetry = geometry.topology().symmetry();
        Mirror mirror = symmetry.mirrors().get(plane);
        return new Background() {
            @Override
            public LocalState at(Vector3 point) {
                return symmetry.image(background.at(mirror.reflect(point)), 1 << plane);
            }

            @Override
            public Optional<Vector3> source() {
                return background.source().map(mirror::reflect);
            }
        };
    }

    /** Returns whether there are none. */
    public boolean isEmpty() {
        return byRegion.isEmpty();
    }

    /** Returns their sum in a region, at a point in the user's coordinates. */
    public LocalState at(Region region, Vector3 point) {
        LocalState sum = zero;
        for (Background background : byRegion.getOrDefault(region, List.of())) {
            sum = sum.plus(background.at(point));
        }
        return sum;
    }

    /** Returns the points in a region at which one is singular. */
    public List<Vector3> sources(Region region) {
        return byRegion.getOrDefault(region, List.of()).stream()
                .flatMap(each -> each.source().stream())
                .toList();
    }
}
