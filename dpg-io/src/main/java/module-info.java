/** Gmsh in; VTU and Touchstone out. Its tables and plots serve the command line alone. */
module org.ultraweak.io {
  requires transitive org.ultraweak.core;
  requires static org.tomlj;

  exports org.ultraweak.io;
}
