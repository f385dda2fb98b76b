package org.nsbim.assembly.output;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Quantity;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.SolvedBoundary;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Workers;

/** The boundary of the outermost region as a source of waves: its far field, and integrals for the kernel's results. */
final class Radiation implements SolvedBoundary {
    private final Model model;
    private final Region region;
    private final Trace trace;
    private final boolean sumsMagnitudes;
    private @Nullable SurfaceRule rule;

    /** If it sums magnitudes, an integral is the size of its terms, whatever the phase between the value and the flux. */
    Radiation(Model model, Trace trace, boolean sumsMagnitudes) {
        this.sumsMagnitudes = sumsMagnitudes;
        this.model = model;
        this.trace = trace;
        region = model.regions().get(0);
    }

    private synchronized SurfaceRule rule() {
        if (rule == null) {
            rule = new SurfaceRule(model, region, trace);
        }
        return rule;
    }

    @Override
    public Domain domain() {
        return model.problem().domain();
    }

    @Override
    public double diameter() {
        return model.geometry().diameter();
    }

    private List<Pole> poles() {
        return Emitter.poles(model.load(0).sources(), region);
    }

    @Override
    public List<Source> sources() {
        return poles().stream()
                .map(pole -> pole.axis() == Pole.PLAIN
                        ? Source.point(pole.position().plus(model.geometry().origin()), pole.strength())
                        : Source.dipole(
                                pole.position().plus(model.geometry().origin()),
                                Algebra.outer(pole.strength(), Vector3.axis(pole.axis()))))
                .toList();
    }

    @Override
    public List<LocalState> atSources() {
        List<Target> targets =
                poles().stream().map(pole -> Target.at(pole.position())).toList();
        if (targets.isEmpty()) {
            return List.of();
        }
        try (Workers workers = new Workers(model.problem().settings().threads(), Monitor.NONE)) {
            Potentials potentials =
                    new Potentials(model, region, SealedTrace.of(model, trace), List.of(), targets, true, workers);
            return IntStream.range(0, targets.size()).mapToObj(potentials::at).toList();
        }
    }

    @Override
    public double share() {
        return (double) model.geometry().topology().symmetry().copies() / (1 << Integer.bitCount(region.planes()));
    }

    @Override
    public LocalState background(Vector3 point) {
        return model.load(0).backgrounds().at(region, point);
    }

    @Override
    public double integrate(Density density) {
        Complex turn = model.quantity().isComplex() ? new Complex(0, 1) : Complex.ONE;
        return rule().integrate(
                        sumsMagnitudes
                                ? (point, normal, value, flux) -> Math.max(
                                        Math.abs(density.at(point, normal, value, flux)),
                                        Math.abs(density.at(point, normal, value.times(turn), flux)))
                                : density);
    }

    // The background has no singularity inside the bodies, so it adds nothing to the integral of the totals.
    @Override
    public Field farField(List<Vector3> directions) {
        if (region.isBounded()
                || region.remainder().isPresent()
                || region.medium().farField(Vector3.axis(2)).isEmpty()) {
            throw new InputException(
                            region.isBounded()
                                    ? "an interior domain has no far field"
                                    : "the kernel " + model.problem().kernel().name() + " has no far field"
                                            + (region.remainder().isPresent() ? " in its half space" : ""))
                    .about("far_field");
        }
        Value[] amplitudes = new Value[directions.size()];
        try (Workers workers = new Workers(model.problem().settings().threads(), Monitor.NONE)) {
            workers.forEach(amplitudes.length, i -> amplitudes[i] = amplitude(directions.get(i)));
        }
        return Field.of(
                new Quantity(
                        "amplitude",
                        model.quantity().components(),
                        model.quantity().isComplex()),
                amplitudes.length,
                i -> amplitudes[i]);
    }

    private Value amplitude(Vector3 direction) {
        if (!Double.isFinite(direction.unit().norm())) {
            throw new InputException("a direction of the far field cannot be " + direction).about("far_field");
        }
        PointSource source = region.medium().farField(direction.unit()).orElseThrow();
        int size = model.quantity().components();

        double length =
                Math.min(model.geometry().diameter(), 1 / region.green().rules().rate());
        return poles().stream()
                .map(pole -> pole.sample(
                        at -> Algebra.times(
                                Algebra.transpose(
                                        Algebra.evaluate(
                                                source,
                                                size,
                                                at.plus(model.geometry().origin()),
                                                Vector3.axis(2))[0]),
                                pole.strength()),
                        length))
                .reduce(rule().layers(source), Value::plus);
    }
}
