/**
 * The integral ∫ (Tᵀ u − Uᵀ q) dS, for any targets and any faces. Matrix blocks, right-hand sides and fields at points
 * are all made by it. Layer 0 is the double layer, which multiplies the value; layer 1 is minus the single layer, which
 * multiplies the flux. A plane is an array that holds one real number of a block for many targets.
 */
package org.nsbim.assembly.integral;
