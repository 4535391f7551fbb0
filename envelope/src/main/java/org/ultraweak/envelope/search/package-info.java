/** Finds the guided, leaky and bent modes of an open section, class by class. */
package org.ultraweak.envelope.search;
