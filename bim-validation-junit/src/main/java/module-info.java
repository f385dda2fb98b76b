import org.jspecify.annotations.NullMarked;

/** The acceptance suite as JUnit 5 tests. */
@NullMarked
module org.nsbim.validation.junit {
    requires static org.jspecify;
    requires transitive org.junit.jupiter.api;
    requires transitive org.nsbim.validation;

    exports org.nsbim.validation.junit;
}
