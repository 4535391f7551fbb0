/** Any function of parameters over a grid: the journal, rational sweeps, fits, tables and plots. */
module org.ultraweak.study {
  requires transitive org.ultraweak.io;
  requires com.google.gson;

  exports org.ultraweak.study;
}
