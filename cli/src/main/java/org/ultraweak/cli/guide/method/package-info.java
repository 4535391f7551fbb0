/** The table [method] and the list of modes, as closed and open guides share them. */
package org.ultraweak.cli.guide.method;
