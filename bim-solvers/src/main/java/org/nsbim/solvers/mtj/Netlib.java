package org.nsbim.solvers.mtj;

import java.util.List;

/** The BLAS and LAPACK under MTJ. */
final class Netlib {
    private Netlib() {}

    /** Names the pure Java ones, unless the host chose others. Left to search, netlib prints warnings. */
    static void preferJava() {
        for (String library : List.of("BLAS", "LAPACK")) {
            System.getProperties()
                    .putIfAbsent("com.github.fommil.netlib." + library, "com.github.fommil.netlib.F2j" + library);
        }
    }
}
