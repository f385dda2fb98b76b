package org.nsbim.api.kernel;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Condition;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;

/** The keywords that a problem may use with a kernel: those of its medium, and those that any kernel of its shape has. */
public final class Vocabulary {
    /** The name of the total flux of a vector kernel. */
    public static final String FORCE = "force";

    /** The name of its moment. */
    public static final String MOMENT = "moment";

    private Vocabulary() {}

    /** Returns the conditions besides the value, the flux and {@code robin}. One of the medium's own hides a common one. */
    public static List<Keyword<Condition>> conditions(Kernel kernel, Medium medium) {
        List<Keyword<Condition>> own = medium.conditions();
        Set<String> taken = Stream.concat(
                        own.stream().map(Keyword::name),
                        Stream.of(kernel.value().name(), kernel.flux().name()))
                .collect(Collectors.toSet());
        return Stream.concat(own.stream(), common(kernel.flux()).filter(each -> !taken.contains(each.name())))
                .toList();
    }

    private static Stream<Keyword<Condition>> common(Quantity flux) {
        if (flux.components() == 3) {
            return Stream.of(
                    Keyword.of(
                            like(flux, FORCE, "a total force on the surface, spread evenly"),
                            given -> Condition.total(given.value(FORCE), Value.zero(3))),
                    Keyword.of(
                            like(
                                    flux,
                                    MOMENT,
                                    "a total moment about the surface's centroid, spread linearly; it may go with force"),
                            given -> Condition.total(Value.zero(3), given.value(MOMENT))));
        }
        return Stream.of(
                Keyword.of(
                        like(flux, "total_flux", "a total flux through the surface, spread evenly"),
                        given -> Condition.total(given.value("total_flux"), Value.zero(3))),
                new Keyword<>(
                        "convection",
                        "a flux of -coefficient * (value - ambient)",
                        List.of(
                                like(flux, "coefficient", "the flux for each unit of the difference")
                                        .within("0 or above", number -> number >= 0)
                                        .varying()
                                        .example(1),
                                like(flux, "ambient", "the value of the surroundings")
                                        .varying()
                                        .example(0)),
                        given -> convection(given.function("coefficient"), given.function("ambient"))));
    }

    private static Condition convection(SurfaceFunction coefficient, SurfaceFunction ambient) {
        return Condition.robin(
                coefficient,
                SurfaceFunction.constant(1),
                SurfaceFunction.of(
                        point -> ambient.at(point).times(coefficient.at(point).get(0))));
    }

    /** Returns the loads that a region may bear: the {@linkplain Medium#volumeLoad() uniform one}, and the medium's others. */
    public static List<Keyword<RegionLoad>> loads(Kernel kernel, Medium medium) {
        return Stream.concat(
                        medium.volumeLoad().stream()
                                .map(kind -> Keyword.of(
                                        like(kernel.flux(), kind.name(), kind.description()),
                                        given -> kind.of(given.value(kind.name())))),
                        medium.regionLoads().stream())
                .toList();
    }

    private static Parameter like(Quantity shape, String name, String description) {
        Parameter real =
                shape.components() == 1 ? Parameter.scalar(name, description) : Parameter.vector(name, description);
        return shape.isComplex() ? real.complex() : real;
    }
}
