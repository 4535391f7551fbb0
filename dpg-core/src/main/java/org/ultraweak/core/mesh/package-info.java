/**
 * Meshes with local refinement and an order for each element and axis. Start at {@link
 * org.ultraweak.core.mesh.Mesh}.
 */
package org.ultraweak.core.mesh;
