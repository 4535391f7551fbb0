/** One DPG guide for each class of fields in each fibre, and what is read from it. */
package org.ultraweak.envelope.solve;
