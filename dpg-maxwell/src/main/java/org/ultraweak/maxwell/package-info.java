/**
 * Time-harmonic electromagnetism: the system and walls of {@link org.ultraweak.maxwell.Maxwell},
 * materials, and the modes of closed guides.
 */
package org.ultraweak.maxwell;
