package org.ultraweak.cli.guide;

import java.util.Map;
import java.util.OptionalInt;
import org.ultraweak.cli.guide.method.ModeList;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.Device;

/** The command {@code modes}: those of the table [section]. */
final class DeviceModesJob {
  private static final double TOLERANCE = 1e-7;

  private DeviceModesJob() {}

  static Job of(DeviceReader reader) {
    Case input = reader.input();
    ModeSearch search = ModeList.search(input, TOLERANCE);
    Device device = reader.device();
    OptionalInt computed = device.expectedModes();
    return new Job(
        ModeList.estimate(
            computed.isPresent() ? reader.section().cells().cells().size() : 0,
            computed.orElse(0) + search.more(),
            "the frequency, output.modes or the number of cells in section.mesh"),
        run -> {
          Spectrum spectrum = device.modes(search);
          Modes modes = spectrum.modes();
          Result result =
              ModeList.result(
                  modes.list().stream().map(mode -> row(mode, input)).toList(),
                  computed.isEmpty() || search.more() <= search.accurate()
                      ? modes.list().size()
                      : modes.propagating().length + search.accurate(),
                  spectrum.unknowns(),
                  spectrum.error());
          Warning.from(spectrum.warnings()).forEach(result::warn);
          result.modes("", modes, spectrum::mesh);
          Reports.modes(result, input, device, spectrum);
          return result;
        });
  }

  private static Map<String, Object> row(Mode mode, Case input) {
    Map<String, Object> row = ModeList.row(mode, input.omega());
    if (mode.propagating() && input.metresPerUnit().isPresent()) {
      double nepers = 0 - mode.wavenumber().getImaginary() / input.metresPerUnit().getAsDouble();
      row.put("loss_db_per_m", 20 / Math.log(10) * nepers);
    }
    return row;
  }
}
