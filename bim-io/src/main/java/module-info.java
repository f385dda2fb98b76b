import org.jspecify.annotations.NullMarked;

/** Mesh readers, the case reader, result writers and the report. */
@NullMarked
module org.nsbim.io {
    requires transitive org.nsbim.api;
    requires java.xml;
    requires org.apache.commons.csv;
    requires static org.jspecify;

    exports org.nsbim.io.mesh;

    uses org.nsbim.io.mesh.MeshReader;
}
