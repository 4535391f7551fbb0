/** The choice of the carrier k, and of the layers that follow the beats around it. */
package org.ultraweak.envelope.carrier;
