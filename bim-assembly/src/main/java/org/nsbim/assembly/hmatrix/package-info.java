/**
 * Integrals of many faces at many targets in linear time, from the Green's function alone. Targets and faces are
 * clustered. Near pairs are integrated; far pairs meet through a few points of each cluster, its skeleton.
 */
package org.nsbim.assembly.hmatrix;
