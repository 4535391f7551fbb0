/** Mirror planes, and the classes of fields that they keep apart. */
package org.ultraweak.envelope.symmetry;
