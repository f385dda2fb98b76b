/** The values that describe a boundary value problem and its solution. All are immutable. */
package org.nsbim.api;
