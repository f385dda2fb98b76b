package org.nsbim.assembly.estimate;
import java.util.ArrayList;
import java.util.Arrays;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import java.util.Collections;
import org.nsbim.assembly.quadrature.Face;
import java.util.stream.IntStream;
import org.nsbim.assembly.support.Layer;
import java.util.List;
import org.nsbim.assembly.output.Sizes;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.cells.Spectrum;
import java.util.stream.Stream;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.formulation.Transfer;
import org.nsbim.assembly.output.Unheld;

/** Where a solution on cells is least resolved, and in which direction: the {@link Spectrum} of each, over all its loads. */
public final class Indicators {
    /** Of more sources than this in a transfer analysis, an even sample stands for the rest. */
    private static final int MOST_SOURCES = 32;

    /** A body with less than this part of a load's energy is silent. */
    private static final double FAINT = 1e-6;

    /** The orders by which a face is lowered to part its modes as a spectrum does. */
    private static final int[] LESS = {1, 2, 4};

    private final Solved solved;
    private final CellGeometry geometry;
    private final List<Load> loads = new ArrayList<>();
    private final Spectrum[][] spectra;

    /** One load, with what the energies on each body are measured against. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Load(Trace trace, double[] works) {}

    /** Measures a solution on some cells. */
    public Indicators(Solved solved, CellGeometry geometry) {
        this.solved = solved;
        this.geometry = geometry;
        // A source at a probe on a wall gives a peak that no mesh resolves, and that the answers do not need.
        int count = solved.model().transfer().map(Transfer::direct).orElse(solved.model().unknowns().loadCount());
        for (int load = 0; load < count; load += solved.model().transfer().isPresent() ? 1 + count / MOST_SOURCES : 1) {
            loads.add(new Load(solved.trace(load), works(solved.sizes(load))));
        }
        spectra = geometry.cells().stream()
                .map(cell -> Collections.nCopies(cell.directions(), Spectrum.ZERO).toArray(Spectrum[]::new))
                .toArray(Spectrum[][]::new);
        for (int face : geometry.topology().shown()) {
            Spectrum[] own = spectra[geometry.topology().element(face)];
            Arrays.setAll(own, direction -> own[direction].plus(measure(face, direction)));
        }
    }

    /**
     * Returns what the energies on each body are measured against. That is the whole load's, but a transfer analysis reads
     * the field where a soft layer may have left little of it, so there it is the body's own.
     */
    private double[] works(Sizes sizes) {
        double[] works = new double[geometry.topology().bodies().count()];
        double whole = Double.MIN_NORMAL;
        for (int face : sizes.real()) {
            double value = sizes.on(face, Layer.VALUE);
            double flux = sizes.on(face, Layer.FLUX);
            whole += sizes.area(face) * (value * flux + 1e-3 * sizes.overall(Layer.VALUE) * sizes.overall(Layer.FLUX));
            works[geometry.topology().patch(face).body()] += sizes.area(face) * (value * value * sizes.stiffness(face) + flux * flux / sizes.stiffness(face));
        }
        double floor = solved.model().transfer().isPresent() ? FAINT * whole : 0;
        for (int body = 0; body < works.length; body++) {
            works[body] = floor > 0 ? works[body] + floor : whole;
        }
        return works;
    }

    private Spectrum measure(int face, int direction) {
        Cell cell = geometry.cell(face);
        Face shape = geometry.faces().get(face);
        int body = geometry.topology().patch(face).body();
        double wavenumber = 2 * cell.order(direction) / (cell.isTriangle() ? shape.width() : cell.length(direction));
        double modulus = solved.model().regionOf(face).modulus();
        Spectrum sum = Spectrum.ZERO;
        for (Layer layer : Layer.BOTH) {
            // The charge on a narrow strip has little energy, however slowly it varies along it.
            double weight = layer == Layer.VALUE ? modulus * wavenumber : 1 / (modulus * Math.hypot(wavenumber, 0.5 / shape.width()));
            if (solved.model().unknowns().isUnknown(face, layer)) {
                Modes modes = new Modes(cell, direction, layer, LESS);
                for (Load load : loads) {
                    double[] squares = modes.squares(load.trace.onFace(face, layer));
                    sum = sum.plus(new Spectrum(squares[0], squares[1], squares[2]).times(weight / load.works[body]));
                }
            }
            // Data that a cell cannot hold have no direction that it could show, and no mode that is smaller than the last.
            double share = cell.length(direction) / shape.length();
            sum = sum.plus(new Spectrum(new Unheld(solved).square(face, layer), 0, 0).times(share * weight / loads.get(0).works[body]));
        }
        return sum;
    }

    /** Returns the sum over all cells and directions. */
    public Spectrum whole() {
        return Stream.of(spectra).flatMap(Stream::of).reduce(Spectrum.ZERO, Spectrum::plus);
    }

    /** Returns those of each cell, as they matter to some answers. */
    public List<List<Spectrum>> forAnswers(Focus focus) {
        double[] gains = focus.gains(geometry, Stream.of(spectra).mapToDouble(own -> Stream.of(own).mapToDouble(Spectrum::weight).sum()).toArray());
        return IntStream.range(0, spectra.length).mapToObj(cell -> Stream.of(spectra[cell]).map(each -> each.times(gains[cell])).toList()).toList();
    }
}
