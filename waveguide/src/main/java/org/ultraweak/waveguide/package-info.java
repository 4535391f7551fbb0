/**
 * Metal waveguides and acoustic ducts, stated as their users think of them and meshed by the
 * program. Start at {@link org.ultraweak.waveguide.Device}.
 */
package org.ultraweak.waveguide;
