package org.nsbim.assembly.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.formulation.Transfer;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.output.Sizes;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.output.Unheld;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;

/** Where a solution on cells is least resolved, and in which direction: the {@link Spectrum} of each, over all its loads. */
public final class Indicators {
    /** Of more sources than this in a transfer analysis, an even sample stands for the rest. */
    private static final int MOST_SOURCES = 32;

    /** A body with less than this part of a load's energy is silent. */
    private static final double FAINT = 1e-6;

    private final Solved solved;
    private final CellGeometry geometry;
    private final List<Unheld> unheld;
    private final List<Load> loads = new ArrayList<>();

    /** By the load, the cell and the direction. */
    private final Spectrum[][][] spectra;

    /** One load, with what the energies on each body are measured against. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Load(Trace trace, double[] works) {}

    /** Measures a solution on some cells. */
    public Indicators(Solved solved, CellGeometry geometry) {
        this.solved = solved;
        this.geometry = geometry;
        unheld = (solved.cases().isEmpty() ? List.of(solved) : solved.cases())
                .stream().map(Unheld::new).toList();
        // A source at a probe on a wall gives a peak that no mesh resolves, and that the answers do not need.
        int count = solved.model()
                .transfer()
                .map(Transfer::direct)
                .orElse(solved.model().unknowns().loadCount());
        for (int load = 0; load < count; load += solved.model().transfer().isPresent() ? 1 + count / MOST_SOURCES : 1) {
            loads.add(new Load(solved.trace(load), works(solved.sizes(load))));
        }
        spectra = new Spectrum[loads.size()][][];
        Arrays.setAll(spectra, load -> each((cell, direction) -> Spectrum.ZERO));
        for (int face : geometry.topology().shown()) {
            IntStream.range(0, geometry.cell(face).directions()).forEach(direction -> measure(face, direction));
        }
    }

    /**
     * Returns what the energies on each body are measured against. An analysis gives works, so there it is the whole load's. Other answers may be read where a soft layer has left little of the field, so there it is the body's own.
     */
    private double[] works(Sizes sizes) {
        double[] works = new double[geometry.topology().bodies().count()];
        double whole = Double.MIN_NORMAL;
        for (int face : sizes.real()) {
            double value = sizes.on(face, Layer.VALUE);
            double flux = sizes.on(face, Layer.FLUX);
            whole += sizes.area(face) * (value * flux + 1e-3 * sizes.overall(Layer.VALUE) * sizes.overall(Layer.FLUX));
            works[geometry.topology().patch(face).body()] +=
                    sizes.area(face) * (value * value * sizes.stiffness(face) + flux * flux / sizes.stiffness(face));
        }
        double floor = solved.model().analysis().isEmpty() ? FAINT * whole + Double.MIN_NORMAL : 0;
        for (int body = 0; body < works.length; body++) {
            works[body] = floor > 0 ? works[body] + floor : whole;
        }
        return works;
    }

    private void measure(int face, int direction) {
        Cell cell = geometry.cell(face);
        Face shape = geometry.faces().get(face);

        double wavenumber = 2 * cell.order(direction) / (cell.isTriangle() ? shape.width() : cell.length(direction));
        double modulus = solved.model().regionOf(face).modulus();
        double exposure = solved.model().sum().map(sum -> sum.exposure(face)).orElse(1.0);

        for (Layer layer : Layer.BOTH) {
            // The charge on a narrow strip has little energy, however slowly it varies along it.
            double weight = layer == Layer.VALUE
                    ? exposure * modulus * wavenumber
                    : 1 / (modulus * Math.hypot(wavenumber, 0.5 / shape.width()));
            if (solved.model().unknowns().isUnknown(face, layer)) {
                Modes modes = new Modes(cell, direction, layer);
                for (int load = 0; load < loads.size(); load++) {
                    add(
                            load,
                            face,
                            direction,
                            modes.of(loads.get(load).trace.onFace(face, layer)).times(weight));
                }
            }
            // Data that a cell cannot hold have no direction that it could show, and no mode that is smaller than the
            // last.
            double share = cell.length(direction) / shape.length();
            for (int load = 0; load < unheld.size(); load++) {
                add(
                        load,
                        face,
                        direction,
                        new Spectrum(unheld.get(load).square(face, layer), 0, 0, 0).times(share * weight));
            }
        }
    }

    private void add(int load, int face, int direction, Spectrum energies) {
        Spectrum[] own = spectra[load][geometry.topology().element(face)];
        own[direction] = own[direction].plus(energies.times(
                1 / loads.get(load).works[geometry.topology().patch(face).body()]));
    }

    private Spectrum[][] each(BiFunction<Integer, Integer, Spectrum> ofDirection) {
        return IntStream.range(0, geometry.cells().size())
                .mapToObj(cell -> IntStream.range(0, geometry.cells().get(cell).directions())
                        .mapToObj(direction -> ofDirection.apply(cell, direction))
                        .toArray(Spectrum[]::new))
                .toArray(Spectrum[][]::new);
    }

    private static Spectrum sum(Stream<Spectrum> some) {
        return some.reduce(Spectrum.ZERO, Spectrum::plus);
    }

    /** By reciprocity, the error of each load weighs that of the other. Each work shares out the error that it has. */
    private Spectrum[][] ofWorks(Map<List<Integer>, Double> works) {
        List<Spectrum[][]> parts = new ArrayList<>();
        works.forEach((pair, error) -> {
            Spectrum[][] product = each((cell, direction) ->
                    spectra[pair.get(0)][cell][direction].mean(spectra[pair.get(1)][cell][direction]));
            double whole = sum(Stream.of(product).flatMap(Stream::of)).weight() + Double.MIN_NORMAL;
            parts.add(each((cell, direction) -> product[cell][direction].times(error * error / whole)));
        });
        return each((cell, direction) -> sum(parts.stream().map(part -> part[cell][direction])));
    }

    /** Returns the sum over all cells and directions. */
    public Spectrum whole() {
        return sum(Stream.of(spectra).flatMap(Stream::of).flatMap(Stream::of));
    }

    /** Returns those of each cell, as they matter to some answers. */
    public List<List<Spectrum>> forAnswers(Focus focus) {
        Spectrum[][] all = focus.works().isEmpty()
                ? each((cell, direction) -> sum(Stream.of(spectra).map(load -> load[cell][direction])))
                : ofWorks(focus.works());
        double[] gains = focus.gains(
                geometry,
                Stream.of(all).mapToDouble(own -> sum(Stream.of(own)).weight()).toArray());
        return IntStream.range(0, all.length)
                .mapToObj(cell ->
                        Stream.of(all[cell]).map(own -> own.times(gains[cell])).toList())
                .toList();
    }
}
