package org.nsbim.mesh.adapt;

/** A node, with its parameters in one chart. */
record Place(int node, double u, double v) {
    /** Returns a node a fraction of the way to another place. */
    Place towards(Place other, double fraction, int between) {
        return new Place(between, u + fraction * (other.u - u), v + fraction * (other.v - v));
    }

    /** Returns what identifies the edge to another place, from either end. */
    long edgeTo(Place other) {
        // The odd factor is one to one, and keeps the hash codes of neighbouring edges apart.
        return ((long) Math.min(node, other.node) << 32 | Math.max(node, other.node)) * 0x9E3779B97F4A7C15L;
    }
}
