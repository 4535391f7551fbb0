/**
 * Simulated experiments: a medium solved on ever finer grids, the usual places of sources and
 * sensors, and slices through an image.
 */
package org.ultraweak.scattering.simulation;
