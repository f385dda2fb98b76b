package org.nsbim.mesh.cad;

import org.nsbim.api.Vector3;

/**
 * Draws a strip with a pole at one end or both on the plane, with each pole as a point, and with angles about as they
 * are on the surface. In the strip x runs along the poles and y across them, both from −½ to ½.
 *
 * <p>With one pole it is a sector, z = exp w; and with two it is Lagrange's lens, z = tanh(w / 2). Here w = k (m + iθ), where
 * m is Mercator's height and θ the true angle about the pole. The power k keeps the sector within a half plane.
 */
final class PolarMap {
    private final double[] poles;
    private final double power;

    /** The angle at the pole in the plane. */
    private final double opening;

    /** Takes the y of each pole, and the angle that the surface has at them. */
    PolarMap(double[] poles, double angle) {
        this.poles = poles;
        // A narrow face is drawn wider, so that its cells may be long.
        opening = Math.max(1, Math.min(Math.PI, angle));
        power = angle > Math.PI ? Math.PI / angle : 1;
    }

    Vector3 toPlane(Vector3 inStrip) {
        double angle = opening * inStrip.x();
        if (poles.length == 1) {
            double radius = Math.pow(Math.abs(inStrip.y() - poles[0]), power);
            return new Vector3(Math.sin(angle), Math.copySign(Math.cos(angle), -poles[0]), 0).times(radius);
        }
        // This is exp(−k |m|), which is 0 at a pole.
        double q = Math.pow(Math.tan(Math.PI / 2 * Math.max(0, 0.5 - Math.abs(inStrip.y()))), power);
        return new Vector3(2 * q * Math.sin(angle), Math.copySign(1 - q * q, inStrip.y()), 0)
                .times(1 / (1 + q * q + 2 * q * Math.cos(angle)));
    }

    Vector3 toStrip(Vector3 point) {
        double x = point.x();
        double y = Math.abs(point.y());
        if (poles.length == 1) {
            double distance = Math.pow(point.norm(), 1 / power);
            return new Vector3(Math.atan2(x, y) / opening, poles[0] + Math.copySign(distance, -poles[0]), 0);
        }
        double q = Math.hypot(x, 1 - y) / Math.hypot(x, 1 + y);
        double height = 0.5 - 2 / Math.PI * Math.atan(Math.pow(q, 1 / power));
        return new Vector3(Math.atan2(2 * x, 1 - x * x - y * y) / opening, Math.copySign(height, point.y()), 0);
    }
}
