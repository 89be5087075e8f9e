package org.unionroll.storage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A small set of constants in one column, as their names with commas between. */
public final class EnumSets {
  private EnumSets() {}

  public static <E extends Enum<E>> String join(Set<E> set) {
    return set.stream().sorted().map(Enum::name).collect(Collectors.joining(","));
  }

  public static <E extends Enum<E>> Set<E> split(Class<E> type, String names) {
    Set<E> set = EnumSet.noneOf(type);
    Arrays.stream(names.split(","))
        .filter(name -> !name.isEmpty())
        .forEach(name -> set.add(Enum.valueOf(type, name)));
    return set;
  }
}
