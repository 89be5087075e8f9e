package org.unionroll.storage;

/** The part of a list that is asked for. */
public record Window(int offset, int size) {
  /** For lists that something else keeps short. */
  public static final Window ALL = new Window(0, Integer.MAX_VALUE);
}
