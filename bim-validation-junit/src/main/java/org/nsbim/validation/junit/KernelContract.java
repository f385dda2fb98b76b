package org.nsbim.validation.junit;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.nsbim.api.Parameters;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.validation.Check;
import org.nsbim.validation.Level;
import org.nsbim.validation.Report;
import org.nsbim.validation.Validation;

/**
 * The tests that every kernel must pass, one for each check of {@link Validation}.
 *
 * <pre>{@code
 * class MyKernelTest extends KernelContract {
 *     protected Kernel kernel() {
 *         return new MyKernel();
 *     }
 * }
 * }</pre>
 */
public abstract class KernelContract {
    /** Creates the tests. */
    protected KernelContract() {}

    /** Returns the kernel under test. */
    protected abstract Kernel kernel();

    /** Returns the parameters to test with. The default is their examples and defaults. */
    protected Optional<Parameters> parameters() {
        return Optional.empty();
    }

    /** Returns how thorough the tests are. The default is quick. */
    protected Level level() {
        return Level.QUICK;
    }

    /** Runs the validation, and returns a test for each of its checks. */
    @TestFactory
    public final Stream<DynamicTest> certification() {
        Validation validation = Validation.at(level());
        Report report = parameters()
                .map(given -> validation.kernel(kernel(), given))
                .orElseGet(() -> validation.kernel(kernel()));
        return report.checks().stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    Assumptions.assumeFalse(check.outcome() == Check.Outcome.SKIPPED, check.message());
                    if (check.outcome() == Check.Outcome.FAILED) {
                        Assertions.fail(check.name() + ": " + check.message());
                    }
                }));
    }
}
