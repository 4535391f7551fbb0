/** A closed guide as its case describes it, before any mesh. */
package org.ultraweak.cli.guide.device;
