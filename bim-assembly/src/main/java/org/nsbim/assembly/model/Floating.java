package org.nsbim.assembly.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.geometry.Geometry;

/**
 * The modes that the conditions of a closed part of the domain leave free. Each borders the system: its row sets the
 * mode's mean to zero, and its multiplier takes up what the mesh leaves of the loads' balance.
 */
final class Floating {
    private static final double WORTH_A_WARNING = 1e-4;

    private final Geometry geometry;
    private final Cluster cluster;
    private final int layer;
    private final List<NullMode> modes;
    private final int[] multipliers;

    /** The modes are those of the value (layer 0) or of the flux (layer 1). */
    Floating(Geometry geometry, Cluster cluster, int layer, Unknowns unknowns) {
        this.geometry = geometry;
        this.cluster = cluster;
        this.layer = layer;
        modes = cluster.freeModes(geometry, layer);
        multipliers = IntStream.range(0, modes.size())
                .map(mode -> unknowns.addMultiplier(cluster.container()))
                .toArray();
    }

    /** Returns the warnings, or refuses loads that are out of balance. */
    List<String> check(Unknowns unknowns, List<RigidWall> rigid, Predicate<Region> holdsSource) {
        if (modes.isEmpty()) {
            return List.of();
        }
        String where = "inside \"" + geometry.bodies().name(cluster.container()) + "\"";
        String free = modes.stream().map(NullMode::name).collect(Collectors.joining(", "));
        List<String> refused = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        warnings.add("The problem is floating: " + where + " the conditions leave free: " + free
                + ". The solution given is the one with zero mean of " + (modes.size() == 1 ? "it." : "each."));
        if (cluster.regions().stream().anyMatch(holdsSource)) {
            refused.add("nothing takes up what the background's source gives");
        }
        Set<Integer> bodies = cluster.walls().stream().map(wall -> wall.body).collect(Collectors.toSet());
        for (NullMode mode : modes) {
            Balance[] balances = Balance.of(geometry, unknowns, cluster.regions(), FreeModes.part(mode, layer), layer);
            for (RigidWall wall : rigid) {
                if (layer == 0 && bodies.contains(wall.body())) {
                    balances[0] = balances[0].plus(Balance.of(wall.work(mode.value())));
                }
            }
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
            if (worst.work().abs() > worst.slack()) {
                refused.add(imbalance);
            } else if (worst.relative() > WORTH_A_WARNING) {
                warnings.add("The loads " + where + " balance only to the accuracy of the mesh: " + imbalance
                        + ". That was left out.");
            }
        }
        if (!refused.isEmpty()) {
            throw new InputException("the loads " + where + " are out of balance: " + String.join("; ", refused)
                            + ". They must balance because the conditions leave free: " + free
                            + ". Balance them, or prescribe the " + (layer == 0 ? "value" : "flux") + " somewhere.")
                    .about("boundary");
        }
        return warnings;
    }

    void write(LocalTerms terms, Predicate<Wall> atRest) {
        int container = cluster.container();
        int[] faces = cluster.walls().stream()
                .filter(atRest)
                .flatMapToInt(wall -> IntStream.of(wall.faces))
                .toArray();
        double area = geometry.bodies().get(container).area();
        double scale = layer == 0 ? 1 / area : 1 / (cluster.regions().get(0).modulus() * Math.sqrt(area));
        for (int i = 0; i < modes.size(); i++) {
            SurfaceFunction mode = FreeModes.unit(geometry, container, FreeModes.part(modes.get(i), layer));
            terms.addIntegral(multipliers[i], faces, layer, mode, scale);
            terms.addColumn(multipliers[i], geometry, geometry.nodesOf(geometry.realFaces(container, false)), mode);
        }
    }
}
