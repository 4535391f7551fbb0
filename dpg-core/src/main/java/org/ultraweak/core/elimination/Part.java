package org.ultraweak.core.elimination;

/** A piece in its place: the embedding gives its kept unknowns in terms of the outer ones. */
public record Part(Piece piece, Embedding embedding) {}
