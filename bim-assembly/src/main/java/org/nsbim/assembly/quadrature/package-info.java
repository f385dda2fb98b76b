/** Gauss rules on flat and curved triangles, chosen by where the integrand is nearly singular. */
package org.nsbim.assembly.quadrature;
