/** Certifies a kernel or a linear solver. Start from {@link org.nsbim.validation.Validation}. */
package org.nsbim.validation;
