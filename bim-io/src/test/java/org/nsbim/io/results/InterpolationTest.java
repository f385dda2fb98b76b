package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.io.cases.Case;

/** Fits known curves, whose solved steps are off by up to their stated errors. */
class InterpolationTest extends Runs {
    private static final double ACCURACY = 1e-3;
    private static final Column COLUMN = new Column("results.echo", "");

    private record Outcome(int solved, double worst, double overStated) {}

    private Outcome fit(DoubleFunction<Complex> exact, String range, long seed, int width) throws IOException {
        Case request = read(WAVE + "accuracy: " + ACCURACY + "\nsweep: {gain: " + range + ", interpolate: true}\n");
        List<Value> places = request.sweep().orElseThrow().values();
        SweepTable table = new SweepTable(request.sweep().orElseThrow());
        Interpolation fit = new Interpolation(request, table, ACCURACY);
        Random random = new Random(seed);
        for (List<Integer> round = fit.next(width); !round.isEmpty(); round = fit.next(width)) {
            for (int step : round) {
                double stated = ACCURACY / 3 * Math.pow(10, -random.nextDouble());
                Complex right = exact.apply(places.get(step).scalar());
                Complex off =
                        new Complex(0, 7 * random.nextDouble()).exp().times(stated * Math.pow(random.nextDouble(), 2));
                Figure figure = new Figure(
                        COLUMN,
                        AnswerPath.of(1, "results", "echo"),
                        true,
                        right.times(off.plus(Complex.ONE)),
                        stated * right.abs());
                table.finish(
                        step,
                        new StepRecord(
                                new HashMap<>(Map.of(COLUMN, figure)),
                                Optional.of(Map.of()),
                                Map.of(),
                                List.of(),
                                false));
            }
        }
        fit.fill();
        double worst = 0;
        double overStated = 0;
        for (int step = 0; step < places.size(); step++) {
            Figure found = table.results(step).orElseThrow().figures().get(COLUMN);
            Complex right = exact.apply(places.get(step).scalar());
            worst = Math.max(worst, found.value().minus(right).abs() / right.abs());
            overStated = Math.max(overStated, found.value().minus(right).abs() / found.error());
        }
        return new Outcome(table.finished(), worst, overStated);
    }

    private static void holds(Outcome outcome, int most) {
        assertThat(outcome.worst).isLessThan(ACCURACY);
        assertThat(outcome.overStated).isLessThan(3);
        assertThat(outcome.solved).isLessThanOrEqualTo(most);
    }

    private static Complex duct(double k) {
        return Complex.ONE.dividedBy(new Complex(Math.cos(k), -Math.sin(k) / 50));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void findsSixSharpResonances(long seed) throws IOException {
        holds(fit(InterpolationTest::duct, "{from: 0.4, to: 18, steps: 500}", seed, 1), 40);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void followsTwoEchoes(long seed) throws IOException {
        holds(
                fit(
                        k -> new Complex(0, -2 * k)
                                .exp()
                                .plus(new Complex(-0.2 * k, Math.PI * k).exp().times(0.7)),
                        "{from: 8, to: 0.5, steps: 200, spacing: log}",
                        seed,
                        1),
                40);
    }

    @Test
    void partsManyResonancesIntoBandsInWideRounds() throws IOException {
        holds(fit(InterpolationTest::duct, "{from: 0.4, to: 90, steps: 1000}", 1, 8), 250);
    }

    @Test
    void solvesTheStepsAroundAJump() throws IOException {
        holds(fit(k -> Complex.of(k < 3.33 ? k : 9), "{from: 1, to: 5, steps: 200}", 1, 1), 50);
    }

    @Test
    void solvesEveryStepWhereNoFitHolds() throws IOException {
        Outcome rough = fit(
                k -> Complex.of(1 + new SplittableRandom(Double.doubleToLongBits(k)).nextDouble()),
                "{from: 1, to: 5, steps: 50}",
                1,
                1);
        holds(rough, 50);
        assertThat(rough.solved).isEqualTo(50);
    }
}
