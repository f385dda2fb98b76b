/** Case files, and the folders of their results. */
package org.nsbim.io;
