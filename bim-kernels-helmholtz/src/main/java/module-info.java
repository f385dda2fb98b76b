import org.jspecify.annotations.NullMarked;

/** Provides the kernel {@code helmholtz}: time-harmonic acoustics. */
@NullMarked
module org.nsbim.kernels.helmholtz {
    requires static org.jspecify;
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.nsbim.kernels.helmholtz.HelmholtzKernel;
}
