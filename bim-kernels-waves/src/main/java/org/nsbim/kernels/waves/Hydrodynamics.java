package org.nsbim.kernels.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Responses;

/**
 * The terms of the bodies' equation of motion in a wave of unit amplitude, and its solution ξ:
 *
 * <pre>(−ω² (M + A) − iωB + C) ξ = X</pre>
 *
 * <p>With nⱼ the normal velocity in mode j, and φⱼ the field whose flux that is, A + iB/ω = ρ ∫ nᵢ φⱼ dS. The normal
 * points into the body, so X = ∫ nᵢ p dS for the pressure on the bodies when they are held still.
 */
final class Hydrodynamics {
    static final String ADDED_MASS = "added_mass";
    static final String DAMPING = "damping";
    static final String STIFFNESS = "stiffness";
    static final String OF_BUOYANCY = "buoyancy_stiffness";
    static final String EXCITATION = "excitation";
    static final String VOLUME = "displaced_volume";
    static final String BUOYANCY = "center_of_buoyancy";

    static final int MODES = 6;

    private final Sea sea;
    private final Responses responses;
    private final Table matrix;
    private final List<String> bodies;
    private final List<String> labels = new ArrayList<>();
    private final List<Hull> hulls = new ArrayList<>();
    private final List<double[][]> restoring = new ArrayList<>();
    private final List<double[][]> buoyant = new ArrayList<>();

    /** The bodies that have a mass, by their numbers. The rest are held still. */
    private final Map<Integer, FreeBody> free = new TreeMap<>();

    static Analysis analysis(Sea sea) {
        List<Analysis.Mode> modes = Analysis.rigidMotions().stream()
                .map(motion -> new Analysis.Mode(
                        motion.name(), (r, n) -> motion.shape().at(r, n).dot(n)))
                .toList();
        return new Analysis(
                        "radiation",
                        "each body's added mass, damping, hydrostatics and excitation; with its mass, its response",
                        false,
                        modes)
                .withBackground(sea.incidentWave(Complex.ONE, sea.heading()))
                .withBodyParameters(FreeBody.PARAMETERS)
                .withTables(responses -> new Hydrodynamics(sea, responses).tables());
    }

    private Hydrodynamics(Sea sea, Responses responses) {
        this.sea = sea;
        this.responses = responses;
        matrix = responses.matrix();
        bodies = responses.bodies();
        labels.addAll(matrix.rows());
        for (int body = 0; body < bodies.size(); body++) {
            checkMirrors(body);
            Hull hull = new Hull(responses, body);
            hulls.add(hull);
            Vector3 weightMoment = Vector3.ZERO;
            Parameters given = responses.parameters(body).orElse(null);
            if (given != null) {
                FreeBody moving = freeBody(body, given, hull.center());
                free.put(body, moving);
                weightMoment = moving.weightMoment(sea.gravity());
            }
            restoring.add(hull.stiffness(sea.specificWeight(), weightMoment));
            buoyant.add(hull.stiffness(sea.specificWeight(), Vector3.ZERO));
        }
    }

    /** An even mirror through a body is a wall, which the body may touch if it is held still. An odd one is nothing. */
    private void checkMirrors(int body) {
        for (Mirror mirror : responses.mirrors(body)) {
            boolean halves = mirror.axis() != 2 && !mirror.hasBothParities();
            if (halves && (!mirror.isEven() || responses.parameters(body).isPresent())) {
                throw new InputException("\"" + bodies.get(body) + "\" is cut by the mirror at " + mirror + ", and "
                                + (mirror.isEven()
                                        ? "a part of a body has no response of its own"
                                        : "neither the wave nor the buoyancy is odd about it")
                                + ". Give that mirror parity: both.")
                        .about("mirrors");
            }
        }
    }

    private FreeBody freeBody(int body, Parameters given, Vector3 center) {
        try {
            return new FreeBody(given, center);
        } catch (InputException mistake) {
            throw mistake.about("bodies", bodies.get(body));
        }
    }

    private List<Table> tables() {
        double omega = sea.hasWaves() ? sea.omega() : 0;
        double[] mass = IntStream.range(0, labels.size())
                .mapToDouble(row -> Math.sqrt(largestMass(row / MODES)) * lever(row))
                .toArray();
        double[] spring = IntStream.range(0, labels.size())
                .mapToDouble(row ->
                        Math.sqrt(sea.specificWeight() * hulls.get(row / MODES).area()) * lever(row))
                .toArray();
        double[] force = hulls.stream().mapToDouble(this::pressing).toArray();
        List<Table> tables = new ArrayList<>(List.of(
                matrix(ADDED_MASS, (i, j) -> complexMass(i, j).re()).withScales((i, j) -> mass[i] * mass[j]),
                matrix(DAMPING, (i, j) -> omega * complexMass(i, j).im())
                        .withScales((i, j) -> omega * mass[i] * mass[j]),
                matrix(STIFFNESS, (i, j) -> entry(restoring, i, j)).withScales((i, j) -> spring[i] * spring[j]),
                Table.list(
                                Quantity.scalar(EXCITATION).complex(),
                                labels,
                                i -> Value.of(responses.backgroundResponse(i)))
                        .withScales((i, j) -> force[i / MODES] * lever(i)),
                Table.list(
                                Quantity.scalar(VOLUME),
                                bodies,
                                i -> Value.of(hulls.get(i).volume()))
                        .withScales((i, j) -> hulls.get(i).area() * hulls.get(i).radius() / 3),
                Table.list(
                                Quantity.vector(BUOYANCY),
                                bodies,
                                i -> Value.of(hulls.get(i).centerOfBuoyancy()))
                        .withScales((i, j) -> hulls.get(i).radius())));
        if (!free.isEmpty()) {
            tables.add(matrix(OF_BUOYANCY, (i, j) -> entry(buoyant, i, j)).withScales((i, j) -> spring[i] * spring[j]));
        }
        // At zero frequency nothing resists surge, sway or yaw, and the equations are singular.
        if (!free.isEmpty() && sea.wavenumber() > 0) {
            Complex[] motion = response();
            tables.add(Table.list(Quantity.scalar("response").complex(), labels, i -> Value.of(motion[i]))
                    .withScales((i, j) -> 1 / lever(i)));
        }
        return tables;
    }

    private Table matrix(String name, Table.Entries<Double> entries) {
        return Table.matrix(Quantity.scalar(name), labels, labels, (i, j) -> Value.of(entries.at(i, j) + 0.0));
    }

    /** Returns A + iB/ω. */
    private Complex complexMass(int row, int column) {
        return matrix.get(row, column).get(0).times(sea.density());
    }

    private static double entry(List<double[][]> byBody, int row, int column) {
        return row / MODES == column / MODES ? byBody.get(row / MODES)[row % MODES][column % MODES] : 0;
    }

    private double lever(int row) {
        return hulls.get(row / MODES).lever(row % MODES);
    }

    /** Returns the largest |A + iB/ω| of a body's three translations. */
    private double largestMass(int body) {
        return IntStream.range(MODES * body, MODES * body + 3)
                .mapToDouble(i -> complexMass(i, i).abs())
                .max()
                .orElseThrow();
    }

    /** Returns the force of the incident wave on a hull if it pressed everywhere in one direction and one phase. */
    private double pressing(Hull hull) {
        double k = sea.hasWaves() ? sea.wavenumber() : 0;
        return sea.specificWeight() * hull.integral(point -> Math.exp(k * point.z()));
    }

    private Complex[] response() {
        Complex[] motion = new Complex[labels.size()];
        Arrays.fill(motion, Complex.ZERO);
        if (sea.isInfinite()) {
            return motion;
        }
        int[] moving = IntStream.range(0, motion.length)
                .filter(row -> free.containsKey(row / MODES))
                .toArray();
        Complex[][] equations = new Complex[moving.length][moving.length + 1];
        for (int i = 0; i < moving.length; i++) {
            for (int j = 0; j < moving.length; j++) {
                equations[i][j] = dynamicStiffness(moving[i], moving[j]);
            }
            equations[i][moving.length] = responses.backgroundResponse(moving[i]);
        }
        Complex[] solution = Elimination.solve(equations);
        for (int i = 0; i < moving.length; i++) {
            motion[moving[i]] = solution[i];
        }
        return motion;
    }

    private Complex dynamicStiffness(int row, int column) {
        double omega = sea.omega();
        Complex water = complexMass(row, column).times(-omega * omega).plus(Complex.of(entry(restoring, row, column)));
        FreeBody own = row / MODES == column / MODES ? free.get(row / MODES) : null;
        return own == null ? water : water.plus(own.dynamicStiffness(row % MODES, column % MODES, omega));
    }
}
