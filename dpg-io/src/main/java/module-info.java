/** Gmsh in; VTU, Touchstone, CSV and plots out. */
module org.ultraweak.io {
  requires transitive org.ultraweak.core;

  exports org.ultraweak.io;
  exports org.ultraweak.io.plot;
}
