/** Names, order and overlaps of the modes of an open guide. */
package org.ultraweak.envelope.modes;
