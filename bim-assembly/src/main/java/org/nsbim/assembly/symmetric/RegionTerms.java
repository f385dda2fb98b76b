package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Monitor;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Topology;

/** Adds one region's part to the symmetric form. */
final class RegionTerms {

    /**
     * The factor on the square of a jump, over the modulus. It stands for the energy of the jump's core, which grows as the logarithm
     * of the ratio between the two sides' resolutions. With less, the form may have a negative energy.
     */
    private static final double PENALTY = 4;

    /** A seam's rule has this many points more than the outer rule along it. */
    private static final int FURTHER_POINTS = 4;

    /** Sources are added in this many at a time for each further thread, in one order whatever the threads are. */
    private static final int AT_ONCE = 3;

    private final Model model;
    private final Topology topology;
    private final Region region;
    private final FaceColumns columns;
    private final Rules rules;

    private final double weight;
    private final int components;

    private final List<Carrier> carriers = new ArrayList<>();
    private final Entries local = new Entries();
    private final Map<Integer, double[]> lacks = new HashMap<>();

    RegionTerms(Model model, Region region, List<DensityGrid> squares, List<Seam> seams, FaceColumns columns) {
        this.model = model;
        this.region = region;
        this.columns = columns;
        topology = model.geometry().topology();
        rules = region.green().rules();
        weight = region.medium().fluxWeight();
        components = model.quantity().components();

        Map<GridSide, List<Seam>> carried =
                seams.stream().filter(seam -> share(seam) > 0).collect(Collectors.groupingBy(Seam::own));
        squares.forEach(square -> carriers.add(carrier(square, carried)));
    }

    /** The side whose rule has the closer points carries the jump. A side and its own image share it. */
    private double share(Seam seam) {
        ToDoubleFunction<GridSide> spacing =
                side -> side.point(1).minus(side.point(0)).norm() / points(side)
                        + side.square().grid.shape().length(side.across())
                                / points(new GridSide(side.square(), side.along(), 0));
        ToIntFunction<GridSide> source =
                side -> topology.symmetry().sourceOfElement(topology.element(side.square().index));
        double ratio = spacing.applyAsDouble(seam.own()) / spacing.applyAsDouble(seam.other());
        int order = Math.abs(ratio - 1) > 1e-3
                ? Double.compare(ratio, 1)
                : Integer.compare(source.applyAsInt(seam.own()), source.applyAsInt(seam.other()));
        return (1 - order) / 2.0;
    }

    private int points(GridSide side) {
        return side.square().outerRule(side.along(), rules.tolerance()).line().size();
    }

    private Carrier carrier(DensityGrid square, Map<GridSide, List<Seam>> carried) {
        boolean isReal = topology.isReal(square.index);
        Group value = Group.ofValue(square, new ColumnShapes(columns.on(square.index, Layer.VALUE)));
        Group flux = Group.ofFlux(square, new ColumnShapes(columns.on(square.index, Layer.FLUX)));
        List<Group> groups = new ArrayList<>(List.of(value, flux));
        for (GridSide side : square.sides()) {
            List<Seam> seams = carried.get(side);
            if (seams != null) {
                Jumps jumps = new Jumps(
                        seams,
                        this::share,
                        Math.min(Axis.MOST_POINTS, points(side) + FURTHER_POINTS),
                        own -> columns.on(own.index, Layer.VALUE));
                groups.add(Group.ofJumps(jumps, square.outerRule(side.along(), rules.tolerance())));
                if (isReal) {
                    jumps.addPenalty(PENALTY * weight * region.modulus(), local);
                }
            }
        }

        return new Carrier(square, topology, rules, groups);
    }

    /** The equation of the value has u / 2, and that of the flux −q / 2 and what makes the resultant of each flux exact. */
    private void addFreeTerms(Carrier carrier, Group value, Group flux) {
        double[] shares = IntStream.range(0, carrier.square.grid.size())
                .mapToDouble(carrier.square::share)
                .toArray();
        double[] lack = lacks.getOrDefault(carrier.source, new double[shares.length]);
        double[][] values = Objects.requireNonNull(value.densities().get(Kind.VALUE));
        double[][] fluxes = Objects.requireNonNull(flux.densities().get(Kind.FLUX));
        double[][] ofFlux = new double[fluxes.length][values.length];
        double[][] ofValue = new double[values.length][fluxes.length];
        for (int i = 0; i < fluxes.length; i++) {
            double[] weighted = MathArrays.ebeMultiply(fluxes[i], shares);
            // It acts where it is missed, so that the lacks of two faces cancel beside a side that runs past both.
            double[] lacking = MathArrays.ebeMultiply(fluxes[i], lack);
            for (int j = 0; j < values.length; j++) {
                ofFlux[i][j] = Loops.dot(weighted, values[j]) / 2;
                ofValue[j][i] = Loops.dot(lacking, values[j]) - ofFlux[i][j];
            }
        }
        value.shapes().addProducts(flux.shapes(), ofFlux, weight, local);
        flux.shapes().addProducts(value.shapes(), ofValue, weight, local);
    }

    /** Adds the integrals, of which the form is still to add the transpose. */
    void integrate(FormMatrix form, Workers workers, Monitor monitor) {
        Coupling coupling = new Coupling(region.medium().curlForm().orElseThrow(), components, weight);
        Congruence congruence = new Congruence(region, coupling, carriers);
        int atOnce = AT_ONCE * (model.problem().settings().threads() - 1) + 1;
        Deque<PairSums> spare = new ConcurrentLinkedDeque<>();
        List<Room> rooms = Stream.generate(Room::new).limit(2L * atOnce).toList();
        PairSums.Strips[] strips = new PairSums.Strips[atOnce];
        for (int first = 0; first < carriers.size(); first += atOnce) {
            List<Carrier> sources = carriers.subList(first, Math.min(carriers.size(), first + atOnce));
            monitor.progress("assembling", (double) first / carriers.size());
            workers.forEach(sources.size(), i -> {
                PairSums sums = Objects.requireNonNullElseGet(
                        spare.poll(), () -> new PairSums(region.green(), coupling, congruence, model.quantity()));
                strips[i] = new PairSums.Strips(
                        strip(sources.get(i), rooms.get(2 * i)),
                        strip(sources.get(i), rooms.get(2 * i + 1)),
                        new HashMap<>());
                carriers.stream()
                        .filter(target -> target.isReal)
                        .forEach(target -> sums.add(target, sources.get(i), strips[i]));
                spare.push(sums);
            });
            for (int i = 0; i < sources.size(); i++) {
                strips[i].lacks().forEach((face, lack) -> lacks.merge(face, lack, MathArrays::ebeAdd));
                for (int group = 0; group < sources.get(i).groups.size(); group++) {
                    form.add(
                            sources.get(i).groups.get(group).shapes(), strips[i].mutual()[group], components);
                    form.addOnce(
                            sources.get(i).groups.get(group).shapes(), strips[i].own()[group], components);
                }
            }
        }
        monitor.progress("assembling", 1);
    }

    private double[][][] strip(Carrier source, Room room) {
        int[] counts = source.groups.stream()
                .mapToInt(group -> components * group.shapes().count())
                .toArray();
        double[][] all = room.zero(IntStream.of(counts).sum(), columns.count());
        double[][][] strip = new double[counts.length][][];
        for (int group = 0, first = 0; group < counts.length; first += counts[group++]) {
            strip[group] = Arrays.copyOfRange(all, first, first + counts[group]);
        }
        return strip;
    }

    /** Adds the terms that are no double integrals. */
    void complete(FormMatrix form) {
        for (Carrier carrier : carriers) {
            if (carrier.isReal && carrier.has(Kind.VALUE) && carrier.has(Kind.FLUX)) {
                addFreeTerms(carrier, carrier.groups.get(0), carrier.groups.get(1));
            }
        }
        local.forEach((row, column, re, im) -> form.add(row, column, re));
    }
}
