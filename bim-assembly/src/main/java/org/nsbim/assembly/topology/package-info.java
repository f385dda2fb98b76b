/** What lies beside what: patches, volumes, bodies and mirror images. Nothing here keeps the position of a node. */
package org.nsbim.assembly.topology;
