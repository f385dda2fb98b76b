package org.example.screened;

import org.nsbim.api.kernel.Kernel;
import org.nsbim.validation.junit.KernelContract;

class ScreenedPoissonTest extends KernelContract {
    @Override
    protected Kernel kernel() {
        return new ScreenedPoisson();
    }
}
