package org.nsbim.api.kernel;

import org.nsbim.api.SurfaceFunction;

/**
 * A solution that stores no energy. Either its value or its flux is zero. Both functions take the point measured from
 * a centre that the framework chooses.
 *
 * @param name what is left free, for messages: "level of the potential", "rotation about x"
 * @param load what must balance then, for messages: "total flux", "torque about x"
 * @param value its value
 * @param flux its flux
 */
public record NullMode(String name, String load, SurfaceFunction value, SurfaceFunction flux) {}
