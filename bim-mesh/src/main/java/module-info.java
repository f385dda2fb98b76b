import org.jspecify.annotations.NullMarked;

/** Shapes, and the repair, checking, curving and refinement of meshes. */
@NullMarked
@SuppressWarnings("module") // The friends are compiled after this module.
module org.nsbim.mesh {
    requires static org.jspecify;
    requires transitive org.nsbim.api;
    requires commons.math3;

    exports org.nsbim.mesh;
    exports org.nsbim.mesh.cad to
            org.nsbim.io;
    exports org.nsbim.mesh.cad.brep to
            org.nsbim.io;
    exports org.nsbim.mesh.element to
            org.nsbim.assembly,
            org.nsbim.io;
    exports org.nsbim.mesh.geometry to
            org.nsbim.assembly,
            org.nsbim.io;
    exports org.nsbim.mesh.repair to
            org.nsbim.assembly,
            org.nsbim.io;
    exports org.nsbim.mesh.adapt to
            org.nsbim.assembly;
    exports org.nsbim.mesh.smooth to
            org.nsbim.assembly,
            org.nsbim.io;
    exports org.nsbim.mesh.topology to
            org.nsbim.assembly,
            org.nsbim.io;
}
