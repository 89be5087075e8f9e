package org.unionroll.feed;

/** A constant that stands for one field of a kind of record. */
public interface Described {
  Field field();
}
