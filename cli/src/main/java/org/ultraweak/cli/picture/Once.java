package org.ultraweak.cli.picture;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that several exhibits share, computed when the first of them is written. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  private Once(Supplier<T> source) {
    this.source = source;
  }

  public static <T> Supplier<T> of(Supplier<T> source) {
    return new Once<>(source);
  }

  @Override
  public T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
