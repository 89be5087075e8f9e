package org.unionroll.storage;

/** The part of a list that is asked for. */
public record Window(int offset, int size) {}
