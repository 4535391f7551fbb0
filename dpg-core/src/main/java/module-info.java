/** Ultraweak DPG for any first-order system. */
module org.ultraweak.core {
  requires transitive commons.math3;
  requires transitive org.jspecify;

  exports org.ultraweak.core;
  exports org.ultraweak.core.form;
  exports org.ultraweak.core.mesh;
}
