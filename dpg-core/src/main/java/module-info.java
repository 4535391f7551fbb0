/** Ultraweak DPG for any first-order system. */
module org.ultraweak.core {
  requires transitive commons.math3;
  requires transitive org.jspecify;
  requires ejml.core;
  requires ejml.zdense;
  requires jblas;
  requires org.bytedeco.openblas;

  exports org.ultraweak.core;
  exports org.ultraweak.core.adapt;
  exports org.ultraweak.core.algebra;
  exports org.ultraweak.core.form;
  exports org.ultraweak.core.galerkin;
  exports org.ultraweak.core.guide;
  exports org.ultraweak.core.mesh;
  exports org.ultraweak.core.modes;
  exports org.ultraweak.core.solve;
  exports org.ultraweak.core.stability;
}
