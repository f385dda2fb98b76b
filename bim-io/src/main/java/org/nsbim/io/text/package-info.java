/** Decodes users' text files, whatever their encoding and line ends. */
package org.nsbim.io.text;
