/** Fibre amplifiers: dopant, pump, heat and mode instability. */
module org.ultraweak.amplifier {
  requires transitive org.ultraweak.envelope;
  requires org.ultraweak.waveguide;

  exports org.ultraweak.amplifier;
}
