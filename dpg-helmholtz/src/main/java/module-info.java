/** The acoustic system and its modes. */
module org.ultraweak.helmholtz {
  requires transitive org.ultraweak.core;

  exports org.ultraweak.helmholtz;
}
