/**
 * Metal waveguides and acoustic ducts, stated as their users think of them and meshed by the
 * program. Start at {@link org.ultraweak.waveguide.Device}, or for a mesh with ports at {@link
 * org.ultraweak.waveguide.Junction}.
 */
package org.ultraweak.waveguide;
