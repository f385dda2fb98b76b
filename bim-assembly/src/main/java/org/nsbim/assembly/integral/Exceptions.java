package org.nsbim.assembly.integral;

import java.util.List;
import org.nsbim.assembly.quadrature.Ladder;

/** Integrates one face for the targets that the tile's rule leaves out. An instance is one thread's scratch space. */
interface Exceptions {
    /** Starts a face. */
    void start(Green green, Visit visit, List<Target> targets);

    /** Takes the first few of some targets, for which a level of the face's ladder is enough. */
    void addLevel(Ladder ladder, int level, int[] some, int count);

    /**
     * Takes the first few of some targets that lie on the face or close to it, and reorders them.
     *
     * @param stretched the coordinates of all targets along each axis, after the rules' stretch
     */
    void addNear(double[][] stretched, int[] some, int count);

    /** Adds the integrals to the face's nodes and loads. */
    void finish();
}
