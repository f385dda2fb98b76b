package org.nsbim.mesh.cad;

import java.util.List;

/**
 * The cells of one try at a face.
 *
 * @param advice the spans that would be worth halving
 */
record Cover(List<CadCell> cells, State state, List<Span> advice) {
    /** How the try went. */
    enum State {
        SOUND,
        /** Some cells were too large, and have been cut for the next try. */
        COARSE,
        FLAWED
    }

    static final Cover NONE = new Cover(List.of(), State.FLAWED);

    Cover(List<CadCell> cells, State state) {
        this(cells, state, List.of());
    }
}
