package org.ultraweak.io.plot;

/** Colours that readers with any common colour blindness can tell apart. */
final class Colours {
  /** Nine evenly spaced colours of viridis, by van der Walt and Smith. */
  static final int[] SEQUENTIAL = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  /** Brewer's blue to red. */
  static final int[] DIVERGING = {
    0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b
  };

  private Colours() {}

  /** The colour 0xRRGGBB at a fraction of a ramp. */
  static int at(int[] ramp, double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (ramp.length - 1);
    int i = Math.min((int) position, ramp.length - 2);
    double t = position - i;
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = (1 - t) * (ramp[i] >> shift & 255) + t * (ramp[i + 1] >> shift & 255);
      colour |= (int) Math.round(channel) << shift;
    }
    return colour;
  }
}
