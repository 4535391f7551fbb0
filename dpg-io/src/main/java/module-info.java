/** Gmsh in; VTU, Touchstone and line plots out. */
module org.ultraweak.io {
  requires transitive org.ultraweak.core;
  requires static org.tomlj;

  exports org.ultraweak.io;
}
