/** The spans of a fibre, placed along z. */
package org.ultraweak.envelope.route;
