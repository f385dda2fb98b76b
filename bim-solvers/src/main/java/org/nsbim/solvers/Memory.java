package org.nsbim.solvers;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.solvers.schwarz.TwoLevel;

/** What a solve needs of memory, and what there is. */
final class Memory {
    /** Below this the machine is not asked, which would cost more than a small solve. */
    private static final double SMALL = 256e6;

    /** A collector cannot fill its heap to the last byte. */
    private static final double USABLE = 0.9;

    private static final String ADVICE = " Use a coarser mesh, or give Java more memory (-Xmx) if the machine has it.";

    private boolean collected;

    /** The bytes that a solver takes on and off the heap. */
    record Need(double heap, double offHeap) {
        static Need of(LinearSolver solver, Shape shape) {
            double work = shape.otherBytes()
                    + solver.workspaceBytes(shape)
                    + (solver.isDirect() ? 0 : TwoLevel.bytes(shape.length(), shape.hasCoarseSpace()))
                    + 6.0 * Double.BYTES * shape.length() * shape.loads();
            return solver.storage().map(LinearSolver.Storage::isOnHeap).orElse(true)
                    ? new Need(work + shape.matrixBytes(), 0)
                    : new Need(work, shape.matrixBytes());
        }

        double total() {
            return heap + offHeap;
        }
    }

    /** Runs work whose estimate may be wrong, or that competes with other solves for the heap. */
    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            throw new SolveException(
                    "the solve ran out of memory, with a Java heap of "
                            + text((double) Runtime.getRuntime().maxMemory()) + "." + ADVICE,
                    exhausted);
        }
    }

    boolean fits(Need need) {
        if (need.heap() > freeHeap() && !collected) {
            collected = true;
            System.gc(); // The matrix of an earlier solve counts as used until it is collected.
        }
        return need.heap() <= freeHeap()
                && (need.total() < SMALL || need.offHeap() + Math.max(0, need.heap() - heldHeap()) <= freeOnMachine());
    }

    void require(String what, Need need) {
        if (!fits(need)) {
            throw refusal(what, need, "");
        }
    }

    SolveException refusal(String what, Need need, String alternative) {
        return new SolveException("not enough memory: " + what + " need " + text(need.total()) + ", but "
                + text(freeHeap()) + " of the Java heap and " + text(freeOnMachine()) + " of the machine are free."
                + alternative + ADVICE);
    }

    static String text(double bytes) {
        return bytes >= 1e9
                ? String.format(Locale.ROOT, "%.1f GB", bytes / 1e9)
                : String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / 1e6));
    }

    private static double freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return Math.max(0, USABLE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory()));
    }

    /** Returns the heap that the process already has from the machine, and that a collection could hand out again. */
    private static double heldHeap() {
        return Runtime.getRuntime().totalMemory();
    }

    private static double freeOnMachine() {
        double total = ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean machine
                ? machine.getTotalMemorySize() // A container's limit, where there is one.
                : Double.POSITIVE_INFINITY;
        double unclaimed = Math.max(0, USABLE * total - heldHeap());
        try {
            return Files.readAllLines(Path.of("/proc/meminfo")).stream()
                    .filter(line -> line.startsWith("MemAvailable:"))
                    .mapToDouble(line -> Math.min(unclaimed, 1024 * Double.parseDouble(line.replaceAll("\\D", ""))))
                    .findFirst()
                    .orElse(unclaimed);
        } catch (IOException notLinux) {
            return unclaimed;
        }
    }
}
