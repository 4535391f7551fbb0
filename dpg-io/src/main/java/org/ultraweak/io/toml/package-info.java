/**
 * The syntax of a case: TOML as a tree that remembers its lines, changes to it from the command
 * line, and the check of its keys. What the keys mean is left to the caller.
 */
package org.ultraweak.io.toml;
