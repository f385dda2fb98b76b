package org.nsbim.assembly.formulation;

import java.util.List;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.integral.Green;

/**
 * Rows of the system that integrate one Green's function over the boundary of one region.
 *
 * @param region the region
 * @param green the function
 * @param width the rows in a block: the kernel's components, or the first alone
 * @param tests where the equation is taken, in spatial order
 * @param isBorder whether the rows are the identities of constraints, rather than those of nodes
 */
public record Equations(Region region, Green green, int width, List<TestPoints> tests, boolean isBorder) {}
