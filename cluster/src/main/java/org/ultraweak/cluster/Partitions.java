package org.ultraweak.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.ObjIntConsumer;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.ultraweak.core.solve.Executors.Spread;
import org.ultraweak.core.solve.Executors.Work;
import scala.Function1;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Value k is the one element of partition k, so Spark's lineage brings back whatever is lost. */
record Partitions<T>(SparkExecutors executors, JavaRDD<T> values) implements Spread<T> {
  private record Sent<S>(int from, S value) implements Serializable {}

  private record Only<R>() implements Function1<Iterator<R>, R>, Serializable {
    @Override
    public R apply(Iterator<R> partition) {
      return partition.next();
    }
  }

  @Override
  public Spread<T> kept() {
    return new Partitions<>(executors, values.persist(StorageLevel.MEMORY_ONLY()));
  }

  @Override
  public <S extends Serializable, U> Spread<U> inPairs(Work<T, S> send, Work<List<S>, U> join) {
    JavaRDD<List<Sent<S>>> pairs =
        map((k, value, solver) -> new Sent<>(k, send.apply(k, value, solver)))
            .values
            .mapToPair(sent -> new Tuple2<>(sent.from / 2, sent))
            .partitionBy(new HashPartitioner((values.getNumPartitions() + 1) / 2))
            .values()
            .glom();
    return new Partitions<>(executors, pairs)
        .map((k, pair, solver) -> join.apply(k, inOrder(pair), solver));
  }

  @Override
  public <R extends Serializable> void ask(
      List<Integer> indices, Work<T, R> question, ObjIntConsumer<R> receiver) {
    // The scheduler's thread only queues what the calling thread is to do.
    BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    SimpleFutureAction<Boolean> job =
        executors.explained(() ->
            values
                .context()
                .<R, R, Boolean>submitJob(
                    map(question).values.rdd(),
                    new Only<>(),
                    CollectionConverters.asScala(new ArrayList<Object>(indices)).toSeq(),
                    (k, answer) -> {
                      events.add(() -> receiver.accept(answer, indices.get((Integer) k)));
                      return BoxedUnit.UNIT;
                    },
                    () -> true));
    job.onComplete(
        end ->
            end.isFailure()
                && events.add(() -> {
                  throw executors.explain(end.failed().get());
                }),
        ExecutionContext.global());
    try {
      for (int left = indices.size(); left > 0; left--) {
        events.take().run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw executors.explain(e);
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  <U> Partitions<U> map(Work<T, U> work) {
    Broadcast<Solvers> solvers = executors.solvers();
    return new Partitions<>(
        executors,
        values.mapPartitionsWithIndex(
            (k, one) -> List.of(solvers.value().run(work, k, one.next())).iterator(), false));
  }

  private static <S> List<S> inOrder(List<Sent<S>> pair) {
    return pair.stream().sorted((a, b) -> a.from - b.from).map(Sent::value).toList();
  }
}
