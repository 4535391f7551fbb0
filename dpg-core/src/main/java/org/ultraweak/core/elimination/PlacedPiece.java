package org.ultraweak.core.elimination;

/** A piece in its place: the embedding gives its kept unknowns in terms of the outer ones. */
public record PlacedPiece(Piece piece, Embedding embedding) {}
