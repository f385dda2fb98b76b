import org.jspecify.annotations.NullMarked;

/** The acceptance suite for any kernel or linear solver. */
@NullMarked
module org.nsbim.validation {
    requires static org.jspecify;
    requires transitive org.nsbim.solvers;
    requires org.nsbim.mesh;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires java.xml;

    exports org.nsbim.validation;
}
