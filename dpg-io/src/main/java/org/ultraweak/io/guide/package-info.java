/** Pictures and files of a guide's modes and fields. Fields are read through {@link GuideField}. */
package org.ultraweak.io.guide;
