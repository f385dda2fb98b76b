package org.nsbim.assembly;

import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * An exact field in which the plane z = 0 of a solid with the shear modulus 1 bends as cos(kx + 1). The potentials of
 * Papkovich and Neuber are chosen so that almost no traction acts on the planes beside it.
 */
record Flexure(double k, double nu) {
    Value displacement(Vector3 x, Vector3 normal) {
        double phase = k * x.x() + 1;
        double kz = k * x.z();
        return Value.of(
                Math.sin(phase) * profile(kz) / 2,
                0,
                Math.cos(phase) * ((2 - 2 * nu) * Math.cosh(kz) - kz * Math.sinh(kz)) / 2);
    }

    Value traction(Vector3 x, Vector3 n) {
        double phase = k * x.x() + 1;
        double kz = k * x.z();
        double yy = 2 * nu * k * Math.cos(phase) * Math.sinh(kz);
        double xx = k * Math.cos(phase) * profile(kz) + yy;
        double zz = k * Math.cos(phase) * (Math.sinh(kz) - kz * Math.cosh(kz));
        double xz = k * Math.sin(phase) * kz * Math.sinh(kz);
        return Value.of(xx * n.x() + xz * n.z(), yy * n.y(), xz * n.x() + zz * n.z());
    }

    private double profile(double kz) {
        return kz * Math.cosh(kz) + (1 - 2 * nu) * Math.sinh(kz);
    }
}
