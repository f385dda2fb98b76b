package org.nsbim.api.kernel;

/**
 * A load that is the same throughout a region, such as a weight or a heating. It has the shape of the kernel's flux.
 *
 * @param name its key in a case file
 * @param description one line on what it means
 * @param solution any one field of a unit load, which is a unit source in each unit of volume. Entry (i, j) is
 *     component i, for a load along axis j. The framework chooses the point that r is measured from
 */
public record VolumeLoad(String name, String description, PointSource solution) {}
