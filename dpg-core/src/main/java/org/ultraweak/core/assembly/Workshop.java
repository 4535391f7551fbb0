package org.ultraweak.core.assembly;

/** The name of {@link SolverContext} in release 0.1.0, which one released signature mentions. */
public interface Workshop {}
