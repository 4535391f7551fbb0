/** A closed guide's cross-section: its shape, its materials and its modes. */
package org.ultraweak.cli.guide.section;
