package org.nsbim.mesh.repair;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Ray;

/** Which solid bodies lie within which. It has a meaning only where they do not intersect. */
public final class Nesting {
    private final int[] parent;
    private final int[] depth;

    /** Casts a ray from each body: those that it crosses an odd number of times lie around it. */
    public Nesting(Repair repair, BoxTree tree) {
        Mesh mesh = repair.mesh();
        parent = new int[repair.bodyCount()];
        depth = new int[parent.length];
        Arrays.fill(parent, -1);
        boolean[] odd = new boolean[parent.length];
        int body = 0;
        for (int element = 0; element < mesh.elementCount() && parent.length > 1; element++) {
            if (repair.bodyOf(element) != body) {
                continue;
            }
            int own = body++;
            // Only a larger body can lie around this one.
            IntPredicate larger = other ->
                    repair.isSolid(repair.bodyOf(other)) && repair.volume(repair.bodyOf(other)) > repair.volume(own);
            List<Integer> crossed = repair.isSolid(own)
                    ? Ray.crossings(mesh, tree, Element.of(mesh, element).center(), larger)
                            .orElse(List.of())
                    : List.of();
            for (int other : crossed) {
                odd[repair.bodyOf(other)] ^= true;
            }
            for (int other : crossed) {
                int around = repair.bodyOf(other);
                if (odd[around]) {
                    odd[around] = false;
                    depth[own]++;
                    if (parent[own] < 0 || repair.volume(around) < repair.volume(parent[own])) {
                        parent[own] = around;
                    }
                }
            }
        }
    }

    /** Returns the smallest body around this one, or -1. */
    public int parent(int body) {
        return parent[body];
    }

    /** Returns the number of bodies around this one. */
    public int depth(int body) {
        return depth[body];
    }

    /** Returns -1 for the wall of a cavity, whose own normals point into the material, and otherwise 1. */
    public int sign(int body) {
        return depth[body] % 2 == 0 ? 1 : -1;
    }
}
