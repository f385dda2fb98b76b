/** Built-in shapes, operations on meshes, and the check that precedes a solve. */
package org.nsbim.mesh;
