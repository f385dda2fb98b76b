/** Makes parts that were meshed apart share their nodes. */
package org.nsbim.mesh.join;
