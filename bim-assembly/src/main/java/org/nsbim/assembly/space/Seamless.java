package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;

/**
 * Makes a continuous function of a polynomial on each face, as a correction to given values at the nodes.
 *
 * <p>Where the faces resolve the data, the values at the nodes give a more accurate flux than the nearest function in the mean
 * square does. So the correction takes that function only as far as a face is rough. A last one, linear on each face, then
 * restores the total and the first moments.
 */
final class Seamless {
    private final Topology topology;
    private final int[] faces;
    private final int[] nodes;
    private final double[] roughness;
    private final int[] slotOf;
    private final Mass mass;

    /** For each face, the shape functions of the corners at each node. A face that shares no node keeps its own. */
    private final RealMatrix[] hats;

    private final Mass ofHats;

    /** The roughness of each face is from 0 to 1. */
    Seamless(Geometry geometry, int[] faces, int[] nodes, Value[] given, double[] roughness) {
        topology = geometry.topology();
        this.faces = faces;
        this.nodes = nodes;
        this.roughness = roughness;
        mass = Mass.of(geometry.faces(), faces);
        hats = IntStream.of(faces)
                .mapToObj(geometry.faces()::get)
                .map(face -> face instanceof QuadFace
                        ? MatrixUtils.createRealIdentityMatrix(face.size())
                        : MatrixUtils.createRealMatrix(
                                ReferenceElement.even(1).valuesAt(ReferenceElement.lobatto(face.order()))))
                .toArray(RealMatrix[]::new);
        ofHats = mass.in(hats);
        // The copies of a node on a crease share a slot if the data agree there, so that no jump is made.
        record Key(int original, boolean isFront, Value value) {}
        Map<Key, Integer> first = new HashMap<>();
        slotOf = IntStream.range(0, nodes.length)
                .map(i -> topology.isShared(nodes[i])
                        ? first.computeIfAbsent(
                                new Key(topology.original(nodes[i]), topology.front(nodes[i]) == nodes[i], given[i]),
                                any -> i)
                        : i)
                .toArray();
    }

    /**
     * Finds the correction to one real part of the data.
     *
     * @param rests for each face, its polynomial less the given values
     * @param isFixed whether a node keeps its value
     * @param corrections takes the correction at each node
     * @param lost takes the integral over each face of the square of what is still left
     */
    void correct(double[][] rests, IntPredicate isFixed, double[] corrections, double[] lost) {
        int[][] slots = new int[faces.length][];
        Arrays.setAll(
                slots,
                face -> IntStream.range(0, rests[face].length)
                        .map(local -> isFixed.test(topology.node(faces[face], local)) ? -1 : slotOf[index(face, local)])
                        .toArray());
        double[] rough = mass.solve(
                face -> MathArrays.scale(roughness[face], mass.moments(face, rests[face])), slots, nodes.length);
        int[][] corners = IntStream.range(0, slots.length)
                .mapToObj(face -> Arrays.copyOf(slots[face], hats[face].getColumnDimension()))
                .toArray(int[][]::new);
        double[] linear = ofHats.solve(
                face -> hats[face].preMultiply(
                        mass.moments(face, MathArrays.ebeSubtract(rests[face], Mass.scatter(rough, slots[face])))),
                corners,
                nodes.length);
        for (int face = 0; face < faces.length; face++) {
            double[] own = MathArrays.ebeAdd(
                    Mass.scatter(rough, slots[face]), hats[face].operate(Mass.scatter(linear, corners[face])));
            lost[face] = mass.square(face, MathArrays.ebeSubtract(rests[face], own));
            for (int local = 0; local < own.length; local++) {
                corrections[index(face, local)] = own[local];
            }
        }
    }

    private int index(int face, int local) {
        return Arrays.binarySearch(nodes, topology.node(faces[face], local));
    }
}
