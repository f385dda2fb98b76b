package org.nsbim.validation;

/** How thorough a validation is. */
public enum Level {
    /** Every pointwise check, and solves on coarse meshes. It takes seconds. */
    QUICK,
    /** Adds finer meshes, elements of orders 1 to 4, and larger systems. It takes a few times as long. */
    FULL
}
