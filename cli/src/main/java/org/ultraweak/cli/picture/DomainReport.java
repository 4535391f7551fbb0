package org.ultraweak.cli.picture;

import java.util.List;
import java.util.function.Supplier;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.io.Vtu;
import org.ultraweak.io.domain.DomainPictures;
import org.ultraweak.io.domain.Slice;
import org.ultraweak.io.guide.Lazy;
import org.ultraweak.io.plot.HeatMap;

/**
 * What a report shows of a solid or a plane domain: its geometry, slices of a field, and a VTU
 * file.
 *
 * @param ports the names of the boundaries that are numbered
 * @param prefix of the files' names
 */
public record DomainReport(Case input, MeshFile.Cells cells, List<String> ports, String prefix) {
  /**
   * Adds them. Nothing is sampled until the report is written.
   *
   * @param variables of which the slices show the first
   * @param cause of the field, as in "from 1:TE10"
   */
  public void add(Result result, Solution field, List<Variable> variables, String cause) {
    String unit = input.unit().orElse("");
    DomainPictures pictures =
        cells.map(
            volume -> DomainPictures.of(volume, ports, unit),
            section -> DomainPictures.of(section, ports, unit));
    result.figure(prefix + "geometry", pictures::geometry);
    int number = 1;
    for (Slice slice : pictures.slices()) {
      Supplier<List<HeatMap>> maps = Lazy.of(() -> slice.maps(field, variables.get(0), cause));
      result.figure(prefix + "field-" + number, () -> maps.get().get(0));
      result.figure(prefix + "field-real-" + number++, () -> maps.get().get(1));
    }
    result.file(
        prefix + "field.vtu",
        "the fields " + cause + ", for ParaView",
        path -> Vtu.write(path, field, variables.toArray(Variable[]::new)));
  }
}
