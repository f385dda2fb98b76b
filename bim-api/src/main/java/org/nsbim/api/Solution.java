package org.nsbim.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solved problem. For an analysis, the fields are those of its first load: the first mode of the first body,
 * the analysis's own background, or the first source. With {@link #loadCases()}, they are those of the first case. Only the framework implements it and the interfaces that it returns.
 */
public interface Solution {
    /** Returns what was solved. */
    Problem problem();

    /** Returns the mesh that was solved: welded and oriented, with no unused nodes. */
    Mesh mesh();

    /** Returns the fields on the boundary. Its elements are those of {@link #mesh()}, then the second sides of sheets. */
    SurfaceSamples boundary();

    /**
     * Returns the fields on the boundary at the nodes of a mesh that lies on it, such as the one that was given, whatever
     * welding, creases and refinement have made of that. They are those of {@link #boundary()}, then {@code normal} and
     * {@code curvature}.
     *
     * <p>A node on a crease takes the mean over its elements, by their areas. On a sheet, the side is the one that the
     * elements' right-hand normals point to. A node that is unused or off the boundary is not in the domain.
     */
    Samples atNodes(Mesh mesh);

    /** Returns the mean of those fields over each element of such a mesh. The points are the elements' centres. */
    Samples onElements(Mesh mesh);

    /**
     * Returns every number that is no field on the boundary, with its error, in the order of summary.json. The first
     * call computes those at the problem's probes and in its far field.
     */
    List<Answer> answers(Monitor monitor);

    /** Returns every number that is no field on the boundary, with its error. */
    default List<Answer> answers() {
        return answers(Monitor.NONE);
    }

    /**
     * Returns the value or the component at a path in summary.json, such as {@code surfaces.pin.mean.displacement.0}.
     *
     * @throws InputException unless just one lies at or below the path
     */
    default Answer answer(String path) {
        List<Answer> found =
                answers().stream().flatMap(each -> each.below(path)).limit(2).toList();
        if (found.isEmpty()) {
            throw AnswerPath.unknown(path, answers().stream().map(Answer::path).toList());
        }
        if (found.size() > 1) {
            throw new InputException("several answers lie below \"" + path + "\", such as "
                    + found.get(0).path() + " and " + found.get(1).path() + ". Name one.");
        }
        return found.get(0);
    }

    /** Returns the integrals over each surface, by its name, in the mesh's order. */
    Map<String, Totals> surfaces();

    /** Returns how each body with a {@link Condition.Rigid} condition moves, by its name. */
    Map<String, Motion> motions();

    /**
     * Returns the tables of the problem's analysis, by their names. Unless the kernel makes its own, there is one with
     * the name of the analysis. That of {@link Problem#TRANSFER} has a row for each probe and a column for each source.
     * Any other has a row and a column for each mode of each body in turn.
     */
    Map<String, Table> tables();

    /**
     * Returns one of those tables.
     *
     * @throws InputException if there is none of that name
     */
    default Table table(String name) {
        return InputException.find("table", name, tables().entrySet(), Map.Entry::getKey)
                .getValue();
    }

    /** Returns the point about which each body of the analysis turns, by its name. It is empty without an analysis. */
    Map<String, Vector3> centers();

    /** Returns the kernel's further results by name, such as a radiated power. */
    Map<String, Double> results();

    /** Computes the value and the kernel's derived fields at any points, up to and on the boundary. */
    Samples probe(List<Vector3> points, Monitor monitor);

    /** Computes the value and the kernel's derived fields at any points, up to and on the boundary. */
    default Samples probe(List<Vector3> points) {
        return probe(points, Monitor.NONE);
    }

    /**
     * Computes the amplitude of the disturbance far away, in each of some directions.
     *
     * @throws InputException if the domain is bounded, the kernel has no far field, or a direction is zero
     */
    Field farField(List<Vector3> directions);

    /**
     * Returns the solution of each of the problem's load cases, by its name. Their answers are this one's too, below {@code
     * load_cases.NAME}.
     */
    Map<String, Solution> loadCases();

    /** Returns how the linear system was solved. */
    Statistics statistics();

    /** Returns how far the solution can be trusted, unless {@link Settings#estimatesError()} is off. */
    Optional<ErrorEstimate> errorEstimate();

    /** Returns the errors of the fields at any places, unless {@link Settings#estimatesError()} is off. */
    Optional<Errors> errors();

    /** Returns the way to {@link Settings#accuracy()}, and whether it was reached, if one was asked for. */
    Optional<Refinement> refinement();

    /** Returns what the user should know before trusting the numbers: repairs, free modes, a coarse mesh. */
    List<String> warnings();

    /** How the flux on a surface comes about. */
    enum Role {
        /** It is given, or its resultants are. It may be zero. */
        LOADED,
        /** Some of it is the reaction of a support or a wall. */
        HELD,
        /** It passes between two regions. */
        INTERFACE
    }

    /** The integrals over one surface, and over its images in each mirror that counts the whole model. */
    interface Totals {
        /** Returns the area. */
        double area();

        /** Returns the integral of the value and of the flux, by the kernel's names for them. */
        Map<String, Value> integrals();

        /** Returns, if the flux is a traction, the force that the medium exerts on the surface. */
        Optional<Value> force();

        /** Returns, if the flux is a traction, the torque about the origin that the medium exerts on the surface. */
        Optional<Value> torque();

        /** Returns, if the value is a velocity, the volume that passes out of the domain through the surface in a unit of time. */
        Optional<Value> flowRate();

        /** Returns how its flux came about. */
        Role role();

        /** Returns the mirrors that cut its body and leave the rest out of the totals, each with the side that counts. */
        List<Mirror> cuts();

        /** Returns the mean of the value or the flux, by the kernel's name for it. */
        default Value mean(String quantity) {
            return integral(quantity).times(1 / area());
        }

        /** Returns the integral of the value or the flux, by the kernel's name for it. */
        default Value integral(String quantity) {
            return InputException.find("quantity", quantity, integrals().entrySet(), Map.Entry::getKey)
                    .getValue();
        }
    }

    /**
     * The motion of a rigid body, or the level of a floating one.
     *
     * @param translation the kernel's value at the body's center
     * @param rotation the rotation vector about that center, for a vector kernel
     */
    record Motion(Value translation, Optional<Value> rotation) {}

    /**
     * How a linear system was solved.
     *
     * @param unknowns the size of the system
     * @param method {@code direct} or {@code iterative}
     * @param solver the solver's name
     * @param operator how the matrix was stored
     * @param iterations the most that a right-hand side took; 0 for a direct solver
     * @param residual the largest true residual, |b − Ax| / |b|
     * @param assembleSeconds the wall time of discretisation and assembly
     * @param solveSeconds the wall time of the linear solve
     */
    record Statistics(
            int unknowns,
            String method,
            String solver,
            Settings.Operator operator,
            int iterations,
            double residual,
            double assembleSeconds,
            double solveSeconds) {}
}
