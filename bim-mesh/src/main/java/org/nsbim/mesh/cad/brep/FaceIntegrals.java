package org.nsbim.mesh.cad.brep;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;

/** The area and the centroid of a face, by Green's theorem over its parameters: ∬ f du dv = ∮ (∫ f du) dv. */
final class FaceIntegrals {
    /** The points and weights of Gauss's rule of three points on [0, 1]. */
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final FaceSurface surface;
    private final int panels;
    private double area;
    private Vector3 moment = Vector3.ZERO;

    /** Takes the parameters along each edge of the outline, at an even number of equal steps. */
    FaceIntegrals(FaceSurface surface, List<List<Vector3>> traces) {
        this.surface = surface;
        panels = surface.isPlane() ? 1 : surface.hasFormula() ? (surface.tilesAlong(0) + 2) / 3 : surface.tilesAlong(0);
        Map<Vector3, Integer> loose = new LinkedHashMap<>();
        for (List<Vector3> trace : traces) {
            addTrace(trace);
            loose.merge(trace.get(0), -1, Integer::sum);
            loose.merge(trace.get(trace.size() - 1), 1, Integer::sum);
        }
        // The traces leave gaps, which count for much where the rows are long.
        List<Vector3> starts = loose.keySet().stream()
                .filter(uv -> loose.getOrDefault(uv, 0) < 0)
                .toList();
        loose.forEach((end, count) -> {
            if (count > 0 && !starts.isEmpty()) {
                Vector3 start =
                        Collections.min(starts, Comparator.comparingDouble(uv -> surface.partOfBox(uv.minus(end))));
                addRow(end, start.y() - end.y());
            }
        });
    }

    /** Over each two steps, v and the row's integral are taken as parabolas. */
    private void addTrace(List<Vector3> trace) {
        double[] heights = new double[trace.size()];
        for (int k = 0; k + 2 < trace.size(); k += 2) {
            double rise = trace.get(k + 2).y() - trace.get(k).y();
            double bend = trace.get(k).y()
                    - 2 * trace.get(k + 1).y()
                    + trace.get(k + 2).y();
            heights[k] += rise / 6 - bend / 3;
            heights[k + 1] += 4 * rise / 6;
            heights[k + 2] += rise / 6 + bend / 3;
        }
        for (int k = 0; k < heights.length; k++) {
            addRow(trace.get(k), heights[k]);
        }
    }

    private void addRow(Vector3 end, double height) {
        Bounds box = surface.box();
        double width = (end.x() - box.min().x()) / panels;
        for (int k = 0;
                k < 3 * panels
                        && Math.abs(height) > 1e-13 * (box.max().y() - box.min().y());
                k++) {
            int panel = k / 3;
            Vector3 uv = new Vector3(box.min().x() + width * (panel + POINTS[k % 3]), end.y(), 0);
            double jacobian = surface.isPlane()
                    ? flatJacobian()
                    : surface.slope(uv, 0).cross(surface.slope(uv, 1)).norm();
            double part = jacobian * width * height * WEIGHTS[k % 3];
            area += part;
            moment = moment.plus(surface.at(uv).times(part));
        }
    }

    private double flatJacobian() {
        Vector3 unit = surface.at(Vector3.axis(0)).minus(surface.at(Vector3.ZERO));
        return unit.dot(unit);
    }

    double area() {
        return Math.abs(area);
    }

    Vector3 centroid() {
        return area() > 0 ? moment.times(1 / area) : surface.at(surface.box().min());
    }
}
