package org.nsbim.io.cases;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Parameter;

/** One entry of {@code regions}: what differs just inside a closed surface. */
record Region(String name, Parameters differing, Optional<SurfaceFunction> fluxJump) {
    static Region read(Entry entry, Kernel kernel) {
        String jump = Keys.FLUX_JUMP.name();
        List<String> keys = Stream.concat(kernel.parameters().stream().map(Parameter::name), Stream.of(jump))
                .toList();
        List<Entry> parameters = entry.entries("region key", keys).stream()
                .filter(each -> !each.name().equals(jump))
                .toList();
        return new Region(
                entry.name(),
                Arguments.of(parameters, kernel.parameters()),
                entry.get(Keys.FLUX_JUMP)
                        .map(data -> Data.of(
                                data, kernel.flux().components(), kernel.flux().isComplex())));
    }

    void addTo(Problem.Builder builder) {
        fluxJump.ifPresentOrElse(jump -> builder.region(name, differing, jump), () -> builder.region(name, differing));
    }
}
