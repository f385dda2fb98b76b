package org.nsbim.api;

import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Makes the medium of a region from the parameters in which it differs. */
final class RegionMedia {

    private RegionMedia() {}

    /** Returns it, given the parameters around it with their defaults. */
    static Medium of(Kernel kernel, Parameters around, Parameters differing) {
        Parameters all = Parameter.complete(kernel.parameters(), around.with(differing));
        for (Parameter declared : kernel.parameters()) {
            String name = declared.name();
            if (declared.isCommon()
                    && differing.has(name)
                    && !(around.isValue(name) && around.value(name).equals(all.value(name)))) {
                throw new InputException(name + " is the same in all regions. Give it under parameters alone.")
                        .about(name);
            }
        }
        for (String name : differing.names()) {
            if (!around.has(name)) {
                throw new InputException(name + " is given for a region, but not for the domain around it. A region"
                                + " can differ in: " + String.join(", ", around.names()) + ".")
                        .about(name);
            }
        }
        return kernel.inRegion(around, differing);
    }
}
