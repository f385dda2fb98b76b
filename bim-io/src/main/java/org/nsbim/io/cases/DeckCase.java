package org.nsbim.io.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.io.mesh.formats.fastcap.FastCapDeck;

/** The case that a FastCap deck stands for: the capacitances of its conductors, with lengths in metres. */
final class DeckCase {
    /** The permittivity of the vacuum, in farads a metre (CODATA 2022). */
    private static final double VACUUM = 8.8541878188e-12;

    private static final String COEFFICIENT = "coefficient";

    private DeckCase() {}

    /**
     * Refuses a case whose mesh is a deck, and which says nothing of one of its dielectrics. That would be taken as a solid,
     * with the conductors within it left out.
     */
    static Problem withDielectrics(Problem problem) {
        if (!problem.kernel().name().equals("laplace") || problem.wallNames().contains(FastCapDeck.DIELECTRIC)) {
            return problem;
        }
        problem.mesh().surfaces().stream()
                .filter(surface -> surface.name().equals(FastCapDeck.DIELECTRIC))
                .flatMap(surface -> surface.volumes().stream())
                .filter(volume -> volume.startsWith(FastCapDeck.PERMITTIVITY)
                        && !problem.regions().containsKey(volume))
                .findFirst()
                .ifPresent(volume -> {
                    throw new InputException(
                                    "the deck's dielectric \"" + volume + "\" would be taken as a conductor. Give its "
                                            + COEFFICIENT + " under regions, or solve the deck itself.")
                            .about("regions");
                });
        return problem;
    }

    static Case read(Path file, List<Kernel> kernels, Settings settings) {
        FastCapDeck deck = FastCapDeck.read(file);
        UnaryOperator<InputException> locator =
                mistake -> String.valueOf(mistake.getMessage()).startsWith(file.toString())
                        ? mistake
                        : new InputException(file + ": " + mistake.getMessage(), mistake);
        Problem.Builder problem = Problem.builder(
                        InputException.find("kernel", "laplace", kernels, Kernel::name), Domain.EXTERIOR, deck.mesh())
                .parameters(coefficient(deck.outside()))
                .analysis("capacitance")
                .settings(settings);
        deck.permittivities().forEach((volume, relative) -> problem.region(volume, coefficient(relative)));
        Contents contents = Contents.of(file, "", settings.accuracy());
        return new Case(
                new Case.Source(contents, "", deck.files(), Map.of(), deck.warnings(), "farads", locator),
                List.of(problem.build()),
                Optional.empty(),
                new Case.Requests(List.of(), List.of(), FarField.of(List.of())));
    }

    private static Parameters coefficient(Complex relative) {
        return Parameters.NONE.with(COEFFICIENT, Value.of(relative.times(VACUUM)));
    }
}
