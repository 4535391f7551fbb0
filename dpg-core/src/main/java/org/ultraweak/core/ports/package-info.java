/** The modes and the absorbing impedance of any first-order system on a cross-section. */
package org.ultraweak.core.ports;
