package org.unionroll.upload;

/** Fired when someone asks for a waiting file to be run now. */
public record RunRequested() {}
