package org.nsbim.spark;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.BiConsumer;

/** The command line, with the steps of a sweep on Spark. It is the class that spark-submit runs. */
public final class Main {
    private Main() {}

    /** Takes the arguments of {@code bim}, and exits with its status. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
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
}
