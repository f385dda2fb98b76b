package org.nsbim.spark;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Properties;
import java.util.function.BiConsumer;

/** The command line, with the steps of a sweep on Spark. It is the class that spark-submit runs. */
public final class Main {
    private static final int BAD_INPUT = 2;

    private Main() {}

    /** Takes the arguments of {@code bim}, and exits with its status. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        if (isInClusterMode(System.getProperties())) {
            System.err.println("bim: in cluster deploy mode, the results would stay on a machine of the cluster."
                    + " Submit with --deploy-mode client.");
            System.exit(BAD_INPUT);
        }
        MethodType signature = MethodType.methodType(
                void.class,
                String.class,
                int.class,
                String.class,
                byte[].class,
                List.class,
                List.class,
                BiConsumer.class,
                Runnable.class);
        Installation.OF_THIS_JVM.drive(arguments, MethodHandles.lookup().findStatic(Driver.class, "sweep", signature));
    }

    /** Spark gives a driver its settings as system properties. On Kubernetes, the driver's pod submits again as a client. */
    static boolean isInClusterMode(Properties settings) {
        return "cluster".equalsIgnoreCase(settings.getProperty("spark.submit.deployMode"))
                || Boolean.parseBoolean(settings.getProperty("spark.kubernetes.submitInDriver"));
    }
}
