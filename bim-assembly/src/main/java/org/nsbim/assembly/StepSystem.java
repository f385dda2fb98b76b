package org.nsbim.assembly;

import org.nsbim.api.Problem;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.output.Solved;

/** The system of one step towards an accuracy. Once its matrix is assembled, it is solved with every order one lower too. */
sealed interface StepSystem extends DiscreteProblem permits CellSystem, SymmetricSystem {

    /** Returns its cells. */
    CellGeometry geometry();

    /** Returns its problem as a solver is to take it. */
    Problem toSolve();

    /** Returns the solution at one order less, after a solve. */
    Solved lower();

    /** Leaves that solution out. */
    StepSystem alone();
}
