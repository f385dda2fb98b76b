package org.nsbim.mesh.adapt;

import java.util.List;
import org.nsbim.mesh.element.Parametrisation;

/**
 * A triangle or a quadrilateral of a surface, as a smooth map from the unit triangle or square onto its true shape. The
 * map blends the curves of the sides, so that lines near a rim bend with it.
 *
 * @param elements those of the mesh that it may overlap. All are of one surface, and wound as it is
 * @param vertices its three or four corners. The first side lies along v = 0
 * @param map the point at some parameters
 */
public record Chart(List<Integer> elements, List<Vertex> vertices, Parametrisation map) {}
