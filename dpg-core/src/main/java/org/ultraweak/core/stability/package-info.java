/** The stability constants of a discretised problem or guide. */
package org.ultraweak.core.stability;
