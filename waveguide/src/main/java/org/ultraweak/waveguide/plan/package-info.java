/**
 * The planner of closed and open guides: the tree of segments, the choice of layers, the carrier,
 * the matched layer and the cost.
 */
package org.ultraweak.waveguide.plan;
