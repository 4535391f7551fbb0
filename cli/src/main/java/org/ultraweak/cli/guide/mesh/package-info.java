/** The cells, layers and orders that a case leaves open, and what they cost. */
package org.ultraweak.cli.guide.mesh;
