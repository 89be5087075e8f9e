package org.unionroll.site;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A set of constants as a list of tick boxes. */
public final class Choices<E extends Enum<E>> {
  private final List<Choice<E>> boxes;

  public Choices(Set<E> offered, Set<E> ticked) {
    boxes =
        offered.stream()
            .sorted()
            .map(value -> new Choice<>(value, ticked.contains(value)))
            .toList();
  }

  public List<Choice<E>> boxes() {
    return boxes;
  }

  public Set<E> ticked() {
    return boxes.stream().filter(Choice::isTicked).map(Choice::value).collect(Collectors.toSet());
  }

  /** One tick box. */
  public static final class Choice<E> {
    private final E value;
    private boolean ticked;

    private Choice(E value, boolean ticked) {
      this.value = value;
      this.ticked = ticked;
    }

    public E value() {
      return value;
    }

    public boolean isTicked() {
      return ticked;
    }

    public void setTicked(boolean isTicked) {
      ticked = isTicked;
    }
  }
}
