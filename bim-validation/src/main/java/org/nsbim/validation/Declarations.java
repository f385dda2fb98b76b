package org.nsbim.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Vocabulary;

/** Checks that what a kernel says of itself is consistent, so that the other checks can run. */
final class Declarations {
    private Declarations() {}

    static void check(Kernel kernel, Supplier<Parameters> parameters, Findings findings) {
        findings.check("the declarations are consistent", () -> {
            String mistake = mistake(kernel, parameters);
            return Comparison.holds(mistake.isEmpty(), mistake);
        });
    }

    private static String mistake(Kernel kernel, Supplier<Parameters> parameters) {
        Quantity value = kernel.value();
        Quantity flux = kernel.flux();
        if (kernel.name().isBlank()) {
            return "name() is blank.";
        }
        if (value.components() == 9
                || value.components() != flux.components()
                || value.isComplex() != flux.isComplex()) {
            return "value() and flux() must both be scalars or both vectors, and both real or both complex.";
        }
        Specimen specimen;
        try {
            specimen = new Specimen(kernel, parameters.get());
        } catch (InputException refused) {
            return "The defaults and examples of parameters() do not make a medium: " + refused.getMessage()
                    + ". Give each required parameter an example(...).";
        }
        Medium medium = specimen.medium();
        Vector3 r = specimen.atDepth(2).plus(Sphere.ASKEW.times(specimen.size()));
        boolean real = Stream.of(
                        specimen.wholeSource(specimen.atDepth(2)),
                        specimen.adjoint().wholeSource(specimen.atDepth(2)),
                        specimen.subtraction(specimen.atDepth(2), Sphere.OBLIQUE, true),
                        specimen.subtraction(specimen.atDepth(2), Sphere.OBLIQUE, false))
                .map(field -> field.at(r, Sphere.OBLIQUE))
                .allMatch(trace -> trace.value().isReal() && trace.flux().isReal());
        if (!value.isComplex() && (!real || medium.wavenumber() > 0 || specimen.planeWavenumber() > 0)) {
            return "The medium has imaginary parts or a wavenumber, so value() and flux() must be complex().";
        }
        if (!specimen.allows(Domain.INTERIOR) && !specimen.allows(Domain.EXTERIOR)) {
            return "checkDomain() refuses both domains.";
        }
        Optional<Mirror> plane = medium.halfSpace().map(HalfSpace::plane);
        if (plane.filter(given -> given.side().isEmpty() || given.hasBothParities())
                .isPresent()) {
            return "The plane() of halfSpace() needs one parity, and withSide(...).";
        }
        if (!plane.equals(specimen.adjoint().medium().halfSpace().map(HalfSpace::plane))) {
            return "The medium and its adjoint() must have the same plane in halfSpace().";
        }
        if (!(medium.fluxWeight() > 0 && Double.isFinite(medium.fluxWeight()))) {
            return "fluxWeight() must be positive and finite, not " + medium.fluxWeight() + ".";
        }
        List<String> own = List.of(value.name(), flux.name());
        return Stream.of(
                        twice("parameters()", kernel.parameters().stream().map(Parameter::name)),
                        twice(
                                "value(), flux() and derivedFields()",
                                Stream.concat(
                                        own.stream(),
                                        medium.derivedFields(value).stream()
                                                .map(field -> field.quantity().name()))),
                        twice(
                                "value(), flux(), robin and conditions()",
                                Stream.of(
                                                own.stream(),
                                                Stream.of("robin"),
                                                medium.conditions().stream().map(Keyword::name))
                                        .flatMap(names -> names)),
                        twice(
                                "volumeLoad() and regionLoads()",
                                Vocabulary.loads(kernel, medium).stream().map(Keyword::name)),
                        twice("backgrounds()", medium.backgrounds().stream().map(Keyword::name)),
                        twice("analyses()", medium.analyses().stream().map(Analysis::name)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("");
    }

    private static Optional<String> twice(String method, Stream<String> names) {
        Set<String> seen = new HashSet<>();
        return names.filter(name -> !seen.add(name))
                .findFirst()
                .map(name -> "In " + method + ", the name \"" + name + "\" is taken twice.");
    }
}
