package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/**
 * An immutable list whose type is a flag. It lets a released record, which can gain no component,
 * remember one more fact.
 */
final class MarkedList<T> extends AbstractList<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<T> items;

  MarkedList(List<T> items) {
    this.items = List.copyOf(items);
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
