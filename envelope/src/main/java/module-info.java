/** The full envelope ansatz and optical fibres. */
@SuppressWarnings({"module", "exports"}) // The module named below is built after this one.
module org.ultraweak.envelope {
  requires transitive org.ultraweak.maxwell;
  requires org.ultraweak.waveguide;

  exports org.ultraweak.envelope;

  // The section, modes and route of a fibre. Shared with our own modules, not promised.
  exports org.ultraweak.envelope.modes to
      org.ultraweak.amplifier;
  exports org.ultraweak.envelope.route to
      org.ultraweak.amplifier;
  exports org.ultraweak.envelope.section to
      org.ultraweak.amplifier;
  exports org.ultraweak.envelope.symmetry to
      org.ultraweak.amplifier;
}
