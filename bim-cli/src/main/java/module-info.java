import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.nsbim.cli {
    requires static org.jspecify;
    requires info.picocli;
    requires org.nsbim.api;

    opens org.nsbim.cli to
            info.picocli;
}
