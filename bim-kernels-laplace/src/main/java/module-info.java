import org.jspecify.annotations.NullMarked;

/** Provides the kernel {@code laplace}: potential problems. */
@NullMarked
module org.nsbim.kernels.laplace {
    requires static org.jspecify;
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.nsbim.kernels.laplace.LaplaceKernel;
}
