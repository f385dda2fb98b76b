package org.nsbim.assembly.topology;

import org.nsbim.api.Vector3;

/**
 * A closed surface that bounds a volume, from outside or around a hole. Sheets within the volume are no part of it.
 *
 * @param faces its real faces
 * @param body the body of the first of them, or −1 if it is an image
 * @param cuts as bits, the mirror planes that pass through it
 * @param volume what it encloses; negative around a hole
 * @param area its area
 * @param centroid the centroid of what it encloses, in the user's coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
public record Hull(int[] faces, int body, int cuts, double volume, double area, Vector3 centroid) {}
