/** Provides the kernel {@code brinkman}. */
module org.example.brinkman {
    requires org.nsbim.api;

    provides org.nsbim.api.kernel.Kernel with
            org.example.brinkman.BrinkmanKernel;
}
