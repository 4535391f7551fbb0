/**
 * Cross-sections and plane domains. {@link org.ultraweak.core.geometry.Sections} has the common
 * ones.
 */
package org.ultraweak.core.geometry;
