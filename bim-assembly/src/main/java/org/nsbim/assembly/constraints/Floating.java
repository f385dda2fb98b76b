package org.nsbim.assembly.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.conditions.Load;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.support.Layer;

/**
 * The modes that the conditions of a closed part of the domain leave free. Each borders the system: its row sets the
 * mode's mean to zero, and its multiplier takes up what the mesh leaves of the loads' balance.
 */
final class Floating {
    private static final double WORTH_A_WARNING = 1e-4;

    private final Geometry geometry;
    private final Enclosure enclosure;
    private final Layer layer;
    private final List<NullMode> modes;

    /** The modes are those of the value or of the flux. */
    private Floating(Geometry geometry, Enclosure enclosure, Layer layer) {
        this.geometry = geometry;
        this.enclosure = enclosure;
        this.layer = layer;
        modes = FreeModes.of(geometry, enclosure, layer);
    }

    /** Returns the modes of each layer in each of the closed parts of the domain. */
    static List<Floating> all(Geometry geometry, List<Enclosure> parts) {
        return parts.stream()
                .flatMap(closed -> Layer.BOTH.stream().map(layer -> new Floating(geometry, closed, layer)))
                .toList();
    }

    /** Returns the warnings, or refuses loads that are out of balance. */
    List<String> check(Unknowns unknowns, List<RigidWall> rigid, Load loading, boolean isEachAlone) {
        if (modes.isEmpty()) {
            return List.of();
        }
        String where = "inside \"" + geometry.topology().bodies().name(enclosure.body()) + "\"";
        String free = modes.stream().map(NullMode::name).collect(Collectors.joining(", "));
        List<String> refused = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        warnings.add("The problem is floating: " + where + " the conditions leave free: " + free
                + ". The solution given is the one with zero mean of " + (modes.size() == 1 ? "it." : "each."));
        if (enclosure.regions.stream()
                .anyMatch(region -> !loading.backgrounds().sources(region).isEmpty())) {
            refused.add("nothing takes up what the background's source gives");
        }
        for (NullMode mode : modes) {
            Balance[] balances = balances(weight(mode), unknowns, rigid, loading, isEachAlone);
            // A mode of an analysis may be zero but for rounding, so each load is seen beside the largest.
            double noise = 1e-9
                    * Stream.of(balances).mapToDouble(Balance::magnitude).max().orElseThrow();
            Balance worst = Stream.of(balances)
                    .filter(each -> each.magnitude() > noise)
                    .max(Comparator.comparingDouble(Balance::relative))
                    .orElse(Balance.ZERO);
            String imbalance = String.format(
                            Locale.ROOT,
                            "the %s is %s, or %.2g%% of the loads' magnitude",
                            mode.load(),
                            worst.work(),
                            100 * worst.relative())
                    .replace("1.0e+02%", "100%");
            if (worst.work().abs() > worst.slack() && isEachAlone) {
                int index = List.of(balances).indexOf(worst);
                throw new InputException("source " + (index + 1) + " is out of balance by itself: " + imbalance
                                + ". Each source of a transfer analysis must balance, because " + where
                                + " the conditions leave free: " + free
                                + ". Use a dipole, or prescribe the value somewhere.")
                        .about("sources", String.valueOf(index));
            } else if (worst.work().abs() > worst.slack()) {
                refused.add(imbalance);
            } else if (worst.relative() > WORTH_A_WARNING) {
                warnings.add("The loads " + where + " balance only to the accuracy of the mesh: " + imbalance
                        + ". That was left out.");
            }
        }
        if (!refused.isEmpty()) {
            throw new InputException("the loads " + where + " are out of balance: " + String.join("; ", refused)
                            + ". They must balance because the conditions leave free: " + free
                            + ". Balance them, or prescribe the " + (layer == Layer.VALUE ? "value" : "flux")
                            + " somewhere.")
                    .about("boundary");
        }
        return warnings;
    }

    /** Returns what loads must do no work in: the mode itself, or its partner among those of the adjoint equation. */
    private SurfaceFunction weight(NullMode mode) {
        if (enclosure.isReciprocal()) {
            return FreeModes.part(mode, layer);
        }
        Medium medium = enclosure.regions.get(0).medium();
        List<NullMode> partners = medium.adjoint().orElse(medium).nullModes();
        int index = medium.nullModes().stream().map(NullMode::name).toList().indexOf(mode.name());
        if (index >= partners.size()
                || (enclosure.regions.size() > 1 && !enclosure.regions.stream().allMatch(Region::conservesFlux))) {
            throw new InputException("the conditions leave the " + mode.name()
                            + " free, and it is not known in what the loads must then balance: "
                            + (index >= partners.size()
                                    ? "the kernel's adjoint lacks that null mode."
                                    : "the adjoint's null mode does not continue across the interfaces.")
                            + " Prescribe the value somewhere.")
                    .about("boundary");
        }
        Vector3 centre = enclosure.centre();
        return (point, normal) -> FreeModes.part(partners.get(index), layer).at(point.minus(centre), normal);
    }

    /** Returns the balance of each load, or of each source if they act alone. */
    private Balance[] balances(
            SurfaceFunction weight, Unknowns unknowns, List<RigidWall> rigid, Load loading, boolean isEachAlone) {
        if (isEachAlone) {
            return loading.sources().stream()
                    .map(source -> layer == Layer.VALUE
                            ? Balance.of(List.of(source), enclosure.regions, weight)
                            : Balance.ZERO)
                    .toArray(Balance[]::new);
        }
        Balance[] balances = Balance.of(geometry, unknowns, enclosure.regions, weight, layer);
        if (layer == Layer.VALUE) {
            balances[0] = rigid.stream()
                    .filter(moving -> enclosure.walls.stream().anyMatch(wall -> wall.body == moving.body()))
                    .map(moving -> Balance.of(moving.work(weight)))
                    .reduce(balances[0], Balance::plus)
                    .plus(Balance.of(loading.sources(), enclosure.regions, weight));
        }
        balances[0] = balances[0].plus(Balance.of(geometry, loading.volumeLoads(), enclosure.regions, weight, layer));
        return balances;
    }

    private int[] faces(Predicate<Wall> atRest) {
        return enclosure.walls.stream()
                .filter(atRest)
                .flatMapToInt(wall -> IntStream.of(wall.faces))
                .toArray();
    }

    private List<SurfaceFunction> units() {
        return modes.stream()
                .map(mode -> FreeModes.unit(geometry, enclosure, FreeModes.part(mode, layer)))
                .toList();
    }

    /** Returns what fixes the free modes of the value, if there are any. */
    Optional<Gauge> gauge(Predicate<Wall> atRest) {
        return layer == Layer.VALUE && !modes.isEmpty()
                ? Optional.of(new Gauge(geometry, enclosure.regions, faces(atRest), units()))
                : Optional.empty();
    }

    /** Returns the constraint of each mode, over the walls that no frame moves. */
    List<Constraint> means(Predicate<Wall> atRest) {
        int[] faces = faces(atRest);
        double area = enclosure.area();
        double scale =
                layer == Layer.VALUE ? 1 / area : 1 / (enclosure.regions.get(0).modulus() * Math.sqrt(area));
        return units().stream()
                .map(mode -> Constraint.vanishing(
                        enclosure.body(),
                        Functional.of(geometry.faces(), faces, layer, mode, scale),
                        new Constraint.Reaction(enclosure.outside(), mode)))
                .toList();
    }
}
