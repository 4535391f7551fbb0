/** Metal guides and ducts as devices, and the planner that meshes every guide. */
@SuppressWarnings("module") // The module named below is built after this one.
module org.ultraweak.waveguide {
  requires transitive org.ultraweak.helmholtz;
  requires transitive org.ultraweak.maxwell;

  exports org.ultraweak.waveguide;

  // What closed and open guides share of the planner. Not promised.
  exports org.ultraweak.waveguide.plan to
      org.ultraweak.amplifier,
      org.ultraweak.envelope;
}
