/**
 * Time-harmonic sound: the system and walls of {@link org.ultraweak.helmholtz.Acoustics}, and the
 * modes of ducts.
 */
package org.ultraweak.helmholtz;
