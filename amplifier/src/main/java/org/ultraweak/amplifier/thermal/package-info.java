/** The conduction of heat across a fibre's section. */
package org.ultraweak.amplifier.thermal;
