package org.nsbim.io.results;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.Subtraction;

/** Names for results. Nothing is solved with it. */
record PlantedKernel(String name, Quantity value, Quantity flux) implements Kernel, Medium {
    static final PlantedKernel WAVE = new PlantedKernel(
            "wave",
            Quantity.scalar("height").complex(),
            Quantity.scalar("slope").complex());
    static final PlantedKernel SOLID = new PlantedKernel("solid", Quantity.vector("shift"), Quantity.vector("pull"));

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.scalar("gain", "scales the fields").byDefault(1));
    }

    @Override
    public Medium medium(Parameters parameters) {
        return this;
    }

    @Override
    public Optional<PointSource> farField(Vector3 direction) {
        return value.isComplex() ? Optional.of(this::green) : Optional.empty();
    }

    @Override
    public void green(Vector3 r, Vector3 n, Block u, Block t) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
        throw new UnsupportedOperationException();
    }
}
