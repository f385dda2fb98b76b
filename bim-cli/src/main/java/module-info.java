import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.nsbim.cli {
    requires static org.jspecify;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.nsbim.api;
    requires org.nsbim.io;
    requires org.nsbim.mesh;
    requires org.nsbim.solvers;
    requires org.nsbim.validation;
    requires org.slf4j;

    opens org.nsbim.cli to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            org.nsbim.cli.Logging;
}
