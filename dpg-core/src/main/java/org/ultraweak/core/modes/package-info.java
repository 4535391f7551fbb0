/**
 * The modes of a cross-section, and the settings of a search for them. The module of each physics
 * computes them.
 */
package org.ultraweak.core.modes;
