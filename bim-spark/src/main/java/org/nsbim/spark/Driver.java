package org.nsbim.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Submits the steps of a sweep, and delivers each as it ends. Every step is a Spark job of its own, since a task that
 * keeps killing its executor takes its whole job with it. A step that lacks memory beside others runs again alone.
 */
final class Driver {
    private static final long POLL_MILLIS = 50;

    /** Enough to keep every core busy and to make an elastic cluster grow, while few results wait to be written. */
    private static final int JOBS_PER_CORE = 2;

    private final JavaSparkContext spark;
    private final Broadcast<Job> job;
    private final Map<Integer, JavaFutureAction<List<byte[]>>> running = new LinkedHashMap<>();
    private final Deque<Integer> crowdedOut = new ArrayDeque<>();
    private boolean oneAtATime;

    private Driver(JavaSparkContext spark, Job job) {
        this.spark = spark;
        this.job = spark.broadcast(job);
    }

    /** What the command line calls. {@code org.nsbim.cli.Cluster} describes the arguments. */
    static void sweep(
            String master,
            int threads,
            String name,
            byte[] packedCase,
            List<Path> plugins,
            List<Integer> steps,
            BiConsumer<Integer, Future<byte[]>> deliver,
            Runnable whileWaiting)
            throws IOException, InterruptedException, SparkException {
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        thread.setContextClassLoader(Driver.class.getClassLoader());
        try (JavaSparkContext spark = start(settings(master, threads, name))) {
            new Driver(spark, new Job(packedCase, plugins)).run(steps.iterator(), deliver, whileWaiting);
        } finally {
            thread.setContextClassLoader(callers);
        }
    }

    /** Spark's own settings, from spark-submit or from system properties, come before the defaults here. */
    private static SparkConf settings(String master, int threads, String name) {
        SparkConf settings = new SparkConf();
        if (!master.isEmpty()) {
            settings.setMaster(master);
        }
        if (threads > 0) {
            settings.set("spark.task.cpus", String.valueOf(threads));
        }
        if (settings.get("spark.master", "").startsWith("local")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        // The limit on results guards against collecting too much by mistake. Here it would discard a finished step.
        return settings.setIfMissing("spark.app.name", name)
                .setIfMissing("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.executor.defaultJavaOptions", "-XX:LoopUnrollLimit=200");
    }

    private static JavaSparkContext start(SparkConf settings) throws SparkException {
        JavaSparkContext spark;
        try {
            spark = new JavaSparkContext(settings);
        } catch (RuntimeException refused) {
            throw new SparkException(
                    "cannot start on " + settings.get("spark.master", "") + ": " + refused.getMessage(), refused);
        }
        // spark-submit has added this jar already.
        if (!spark.isLocal() && spark.jars().stream().noneMatch(Driver::isThisJar)) {
            Stream.of(JavaSparkContext.jarOfClass(Driver.class)).forEach(spark::addJar);
        }
        return spark;
    }

    private static boolean isThisJar(String location) {
        return Stream.of(JavaSparkContext.jarOfClass(Driver.class))
                .anyMatch(own -> location.endsWith(own.substring(own.lastIndexOf('/') + 1)));
    }

    private void run(Iterator<Integer> steps, BiConsumer<Integer, Future<byte[]>> deliver, Runnable whileWaiting)
            throws InterruptedException, SparkException {
        while (steps.hasNext() || !running.isEmpty() || !crowdedOut.isEmpty()) {
            whileWaiting.run();
            submitMore(steps);
            List<Integer> ended = running.entrySet().stream()
                    .filter(step -> step.getValue().isDone())
                    .map(Map.Entry::getKey)
                    .toList();
            for (int step : ended) {
                outcome(step, Objects.requireNonNull(running.remove(step)))
                        .ifPresent(outcome -> Installation.OF_THIS_JVM.inside(() -> {
                            deliver.accept(step, outcome);
                            return step;
                        }));
            }
            if (ended.isEmpty()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    private void submitMore(Iterator<Integer> steps) throws SparkException {
        try {
            while (steps.hasNext() && running.size() < JOBS_PER_CORE * spark.defaultParallelism()) {
                int step = steps.next();
                running.put(step, submit(step));
            }
            if (running.isEmpty() && !crowdedOut.isEmpty()) {
                oneAtATime = true;
                int step = crowdedOut.remove();
                running.put(step, submit(step));
            }
        } catch (IllegalStateException refused) {
            requireRunning(refused);
            throw refused;
        }
    }

    private JavaFutureAction<List<byte[]>> submit(int step) {
        Broadcast<Job> shared = job; // The task must not hold on to this object.
        int threads = Math.max(1, (int) spark.getConf().getDouble("spark.task.cpus", 1));
        spark.setJobDescription("step " + (step + 1));
        return spark.parallelize(List.of(step), 1)
                .map(index -> {
                    TaskContext task = TaskContext.get();
                    return shared.value().worker(threads).apply(index, task::isInterrupted);
                })
                .collectAsync();
    }

    /** Returns a step's result or failure, or nothing if it is to run again. */
    private Optional<Future<byte[]>> outcome(int step, JavaFutureAction<List<byte[]>> ended)
            throws InterruptedException, SparkException {
        try {
            return Optional.of(CompletableFuture.completedFuture(ended.get().get(0)));
        } catch (ExecutionException lost) {
            Throwable cause = Objects.requireNonNullElse(lost.getCause(), lost);
            requireRunning(cause);
            if (!(cause.getCause() instanceof RejectedExecutionException noMemory)) {
                return Optional.of(CompletableFuture.failedFuture(cause));
            }
            if (oneAtATime) {
                return Optional.of(CompletableFuture.failedFuture(noMemory));
            }
            crowdedOut.add(step);
            return Optional.empty();
        }
    }

    /** Once Spark has stopped, a failure is not that of one step. */
    private void requireRunning(Throwable symptom) throws SparkException {
        if (spark.sc().isStopped()) {
            throw new SparkException(
                    "the application on " + spark.master() + " has ended. Is the master running there?", symptom);
        }
    }
}
