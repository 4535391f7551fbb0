/** The signal in the cold fibre: its reduced cross-section, its local waves and its elements. */
package org.ultraweak.amplifier.signal;
