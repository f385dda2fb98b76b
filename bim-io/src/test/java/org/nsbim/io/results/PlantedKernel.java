package org.nsbim.io.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.FinishedSolve;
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

    /** With a transfer analysis, it lists what each solve showed it. A gain of 13 or 14 makes it choose a bad name. */
    @Override
    public Map<String, String> files(List<FinishedSolve> solves) {
        if (!solves.get(0).tables().containsKey("transfer")) {
            return Map.of();
        }
        String name = Map.of(13.0, "../out.1", 14.0, "Transfer.CSV")
                .getOrDefault(solves.get(0).parameters().real("gain"), "out.1");
        return Map.of(
                name,
                solves.stream()
                        .map(solve -> solve.parameters().value("gain") + " " + solve.centers() + " "
                                + solve.tables().get("transfer").get(1, 1) + " "
                                + solve.tables().get("lift").rows() + "\n")
                        .collect(Collectors.joining()));
    }

    @Override
    public Medium medium(Parameters parameters) {
        return this;
    }

    @Override
    public List<Analysis> analyses() {
        return List.of(new Analysis(
                "impedance",
                "a planted matrix",
                false,
                List.of(new Analysis.Mode("swell", (point, normal) -> Value.of(1)))));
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
