/** The [[segment]] tables, as closed and open guides share them. */
package org.ultraweak.cli.guide.segment;
