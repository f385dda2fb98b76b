import org.jspecify.annotations.NullMarked;

/** Provides the kernel {@code stokes}: creeping flow. */
@NullMarked
module org.nsbim.kernels.stokes {
    requires static org.jspecify;
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.nsbim.kernels.stokes.StokesKernel;
}
