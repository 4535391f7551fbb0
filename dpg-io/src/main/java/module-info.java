/** Gmsh in; VTU, Touchstone, Matrix Market and line plots out. */
@SuppressWarnings("module") // The one named below is built after this one.
module org.ultraweak.io {
  requires transitive org.ultraweak.core;
  requires static org.tomlj;

  exports org.ultraweak.io;

  // Units, curves, CSV and digits. Shared with our own modules, not promised.
  exports org.ultraweak.io.formula to
      org.ultraweak.study;
  exports org.ultraweak.io.svg to
      org.ultraweak.study;
  exports org.ultraweak.io.text to
      org.ultraweak.study;
}
