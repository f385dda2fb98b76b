package org.nsbim.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Case;

/** The phase that a wave gains on its way from the model to a distant place. It turns quickly with the frequency, so no fit sees it. */
final class Delays {
    private final Case request;
    private final Vector3 centre;

    Delays(Case request) {
        this.request = request;
        centre = Extent.of(request.problem().mesh()).centre();
    }

    /** Returns a step's figures with that phase put in, for a sign of 1, or taken out, for −1. */
    Map<Column, Figure> applied(int step, Map<Column, Figure> figures, int sign) {
        Problem problem = request.problem(step);
        double wavenumber =
                problem.domain() == Domain.EXTERIOR ? problem.medium().wavenumber() : 0;
        Map<Column, Figure> turned = new LinkedHashMap<>(figures);
        turned.replaceAll((column, figure) -> figure.isComplex()
                ? figure.with(
                        figure.value().times(new Complex(0, sign * wavenumber * way(figure.keys())).exp()),
                        figure.error())
                : figure);
        return turned;
    }

    private double way(List<String> keys) {
        return switch (keys.get(0)) {
            case "probes" ->
                request.probes()
                        .get(Integer.parseInt(keys.get(1)))
                        .minus(centre)
                        .norm();
            case "far_field" ->
                -request.farField()
                        .directions()
                        .get(Integer.parseInt(keys.get(1)))
                        .unit()
                        .dot(centre);
            default -> 0;
        };
    }
}
