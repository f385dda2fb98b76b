package org.nsbim.mesh.adapt;

/**
 * A corner of a chart or of a cell.
 *
 * @param id what it has in common with the corners of its neighbours, where no crease parts them
 * @param at how sharp the corner is
 * @param along how sharp the side is that starts there
 */
public record Vertex(long id, Sharpness at, Sharpness along) {
    /** Returns the same corner, for another side that starts there. */
    public Vertex before(Sharpness side) {
        return new Vertex(id, at, side);
    }
}
