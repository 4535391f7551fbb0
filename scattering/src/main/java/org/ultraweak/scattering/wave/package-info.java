/** Fields in vacuum, for the time factor e^{+iωt}; ω is the free-space wavenumber. */
package org.ultraweak.scattering.wave;
