package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Ray;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.repair.Solids;

/** The connected pieces of space that a mesh parts. Cell 0 is the unbounded one. They mean nothing where parts intersect. */
public final class Cells {
    private final Sections sections;
    private final int[] cellOf;

    /** The halves of each cell's outer shell; none for cell 0. */
    private final List<List<Integer>> outlines = new ArrayList<>(List.of(List.of()));

    private final List<Double> volumes = new ArrayList<>(List.of(Double.POSITIVE_INFINITY));
    private final int[] around;
    private final double[] enclosed;

    /** Finds the cells of each connected part, then casts a ray from each part to find the cell around it. */
    Cells(Inspection inspection) {
        Repair repair = inspection.repair();
        sections = new Sections(repair);
        int[] shellOf = sections.shells();
        Map<Integer, Map<Integer, List<Integer>>> byPart = IntStream.range(0, shellOf.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        half -> repair.bodyOf(sections.first(half / 2)),
                        TreeMap::new,
                        Collectors.groupingBy(half -> shellOf[half], TreeMap::new, Collectors.toList())));
        cellOf = new int[shellOf.length];
        enclosed = new double[repair.bodyCount()];
        List<List<Integer>> outsides = new ArrayList<>();
        byPart.forEach((part, shells) -> {
            List<Integer> outside = Collections.min(shells.values(), Comparator.comparingDouble(this::volumeOf));
            outsides.add(outside);
            enclosed[part] = -volumeOf(outside);
            shells.values().stream().filter(shell -> !shell.equals(outside)).forEach(shell -> {
                shell.forEach(half -> cellOf[half] = outlines.size());
                outlines.add(shell);
                volumes.add(volumeOf(shell));
            });
        });
        around = IntStream.range(0, enclosed.length)
                .map(part -> enclosed.length == 1
                        ? 0
                        : cellAround(
                                inspection,
                                part,
                                sections.first(outsides.get(part).get(0) / 2)))
                .toArray();
        for (int part = 0; part < around.length; part++) {
            for (int half : outsides.get(part)) {
                cellOf[half] = around[part];
            }
        }
    }

    private double volumeOf(List<Integer> shell) {
        return sections.measure(shell).volume();
    }

    /** The ray crosses the outline of each cell around its start an odd number of times. Only a larger part can have one. */
    private int cellAround(Inspection inspection, int part, int element) {
        Mesh pieces = inspection.pieces();
        int piece = (int) Math.ceil((double) element
                * pieces.elementCount()
                / inspection.repair().mesh().elementCount());
        Set<Integer> odd = new HashSet<>();
        Ray.crossings(
                        pieces,
                        inspection.tree(),
                        Element.of(pieces, Math.min(piece, pieces.elementCount() - 1))
                                .center(),
                        other -> enclosed[inspection.repair().bodyOf(inspection.element(other))] > enclosed[part])
                .orElse(List.of())
                .forEach(other -> Solids.toggle(
                        odd, List.of(behind(inspection.element(other)), ahead(inspection.element(other)))));
        return odd.stream().min(Comparator.comparingDouble(volumes::get)).orElse(0);
    }

    /** Returns the mesh's sections. */
    public Sections sections() {
        return sections;
    }

    /** Returns the number of cells. */
    public int count() {
        return volumes.size();
    }

    /** Returns the cell that a half of a section faces. */
    public int of(int half) {
        return cellOf[half];
    }

    /** Returns the cell that an element's right-hand normal points out of. */
    public int behind(int element) {
        return cellOf[2 * sections.of(element)];
    }

    /** Returns the cell that it points into. */
    public int ahead(int element) {
        return cellOf[2 * sections.of(element) + 1];
    }

    /** Returns the halves of a bounded cell's outer shell. */
    public List<Integer> outline(int cell) {
        return outlines.get(cell);
    }

    /** Returns the volume within that shell, whatever else lies in it. */
    public double volume(int cell) {
        return volumes.get(cell);
    }

    /** Returns the cell around a connected part of the mesh. */
    public int around(int part) {
        return around[part];
    }

    /** Returns the volume within a connected part. */
    public double enclosed(int part) {
        return enclosed[part];
    }
}
