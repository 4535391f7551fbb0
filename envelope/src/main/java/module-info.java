/** The full envelope ansatz and optical fibres. */
module org.ultraweak.envelope {
  requires transitive org.ultraweak.maxwell;

  exports org.ultraweak.envelope;
}
