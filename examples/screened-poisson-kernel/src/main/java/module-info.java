/** Provides the kernel {@code screened-poisson}. */
module org.example.screened {
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.example.screened.ScreenedPoisson;
}
