/** Index profiles: their cells, orders, absorber and guided modes. */
package org.ultraweak.envelope.section;
