/** Gratings, parallel plates, open cylinders, bi-anisotropic media and imaging. */
module org.ultraweak.scattering {
  requires transitive org.ultraweak.maxwell;
  requires JTransforms;

  // What the problems are stated in.
  exports org.ultraweak.scattering.accuracy;
  exports org.ultraweak.scattering.shape;
  exports org.ultraweak.scattering.wave;

  // The problems.
  exports org.ultraweak.scattering.cylinder;
  exports org.ultraweak.scattering.grating;
  exports org.ultraweak.scattering.imaging;
  exports org.ultraweak.scattering.medium;
  exports org.ultraweak.scattering.plates;
}
