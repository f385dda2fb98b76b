/** An application that embeds NSBIM. The kernel is found as a service, so it is not required here. */
module org.example.embedding {
    requires org.nsbim.solvers;
    requires com.google.guice; // Only to override a binding.
}
