/** The Maxwell system, materials and modes. */
module org.ultraweak.maxwell {
  requires transitive org.ultraweak.core;

  exports org.ultraweak.maxwell;
}
