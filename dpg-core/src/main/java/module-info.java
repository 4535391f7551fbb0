/** Ultraweak DPG for any first-order system. */
@SuppressWarnings("module") // Those named below are built after this one.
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
  exports org.ultraweak.core.geometry;
  exports org.ultraweak.core.guide;
  exports org.ultraweak.core.mesh;
  exports org.ultraweak.core.modes;
  exports org.ultraweak.core.solve;
  exports org.ultraweak.core.stability;

  // Conforming elements on a section, and its eigenmodes. Shared with our own modules, not
  // promised.
  exports org.ultraweak.core.eigenmodes to
      org.ultraweak.amplifier,
      org.ultraweak.envelope,
      org.ultraweak.helmholtz,
      org.ultraweak.maxwell,
      org.ultraweak.waveguide;
  exports org.ultraweak.core.galerkin to
      org.ultraweak.amplifier,
      org.ultraweak.helmholtz,
      org.ultraweak.maxwell,
      org.ultraweak.scattering,
      org.ultraweak.waveguide;
  exports org.ultraweak.core.outline to
      org.ultraweak.amplifier,
      org.ultraweak.envelope,
      org.ultraweak.helmholtz,
      org.ultraweak.io,
      org.ultraweak.maxwell,
      org.ultraweak.study,
      org.ultraweak.waveguide;

  // The forward waves of a reduced section. Shared with our own modules, not promised.
  exports org.ultraweak.core.reduced to
      org.ultraweak.amplifier,
      org.ultraweak.envelope;

  // Checks of coefficients between a solver's points. Shared with our own modules, not promised.
  exports org.ultraweak.core.sampling to
      org.ultraweak.io,
      org.ultraweak.scattering,
      org.ultraweak.waveguide;
}
