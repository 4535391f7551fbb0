package org.ultraweak.cli.guide;

import java.util.Iterator;
import java.util.List;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.picture.DomainReport;
import org.ultraweak.cli.picture.FieldReport;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.io.guide.Labels;
import org.ultraweak.waveguide.Response;

/** The command {@code solve} on a guide of which some segments are volume meshes. */
record MeshedGuideJob(PlannedCase planned, int planes) {
  static Job of(PlannedCase planned) {
    PortResults.read(planned.input());
    return new Job(
            planned.estimate(planned.plan().estimatedBytes(true)),
            new MeshedGuideJob(planned, FieldReport.planes(planned.input()))::run)
        .withPath(planned.path());
  }

  private Result run(RunOptions run) {
    Response response = planned.plan().solve(run.solver());
    Result result = new Result();
    response.errorEstimate().ifPresent(error -> result.put("error_estimate", error));
    DeviceJob.amplitudes(planned, response, result);
    result.put(
        "unknowns",
        response.fullParts().stream().mapToLong(GuideSolution::unknowns).sum()
            + response.meshedParts().stream().mapToLong(Solution::unknowns).sum());
    response.diagnostics().forEach(result::warn);
    if (run.report()) {
      report(result, response);
    }
    return result;
  }

  private void report(Result result, Response response) {
    Case input = planned.input();
    List<Variable> variables = planned.device().variables();
    Iterator<Solution> fields = response.meshedParts().iterator();
    List<Table> segments = input.root().tables("segment");
    for (int k = 0; k < segments.size(); k++) {
      SegmentTable segment = new SegmentTable(segments.get(k));
      if (segment.isMeshed()) {
        MeshFile.Cells cells = segment.cells(false);
        Solution field = fields.next();
        List<String> faces =
            segment.faces().stream()
                .map(face -> face.word(field.mesh().boundaries().toArray(String[]::new)))
                .toList();
        new DomainReport(input, cells, faces, "segment-" + (k + 1) + "-")
            .add(result, field, variables, "in segment " + (k + 1));
      }
    }
    Labels labels = new Labels(input.unit().orElse(""), variables, 0);
    FieldReport.addPower(result, () -> response.netPower(planes - 1), labels);
    Reports.network(result, input, planned.plan());
  }
}
