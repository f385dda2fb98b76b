import org.jspecify.annotations.NullMarked;

/** Provides the kernel {@code elastic}: linear isotropic elasticity. */
@NullMarked
module org.nsbim.kernels.elastic {
    requires static org.jspecify;
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.nsbim.kernels.elastic.ElasticKernel;
}
