/**
 * Waveguides of any length, solved layer by layer. Start at {@link org.ultraweak.core.guide.Guide}.
 */
package org.ultraweak.core.guide;
