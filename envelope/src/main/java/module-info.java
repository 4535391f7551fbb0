/** The full envelope ansatz and optical fibres. */
module org.ultraweak.envelope {
  requires transitive org.ultraweak.maxwell;
  requires org.ultraweak.waveguide;

  exports org.ultraweak.envelope;
}
