package org.ultraweak.cluster;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.ultraweak.core.Progress;

/** Counts the finished tasks of the current stage. Spark calls it from one thread. */
final class StageProgress extends SparkListener {
  private final Progress progress;
  private int stage;
  private int total;
  private int done;

  StageProgress(Progress progress) {
    this.progress = progress;
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    total = event.stageInfo().numTasks();
    stage = event.stageInfo().stageId();
    done = 0;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.taskInfo().successful() && done < total && total > 1) {
      progress.report("stage " + stage, ++done, total);
    }
  }
}
