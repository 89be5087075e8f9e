package org.unionroll.setup;

/** Fired when the application cannot start, after the cause has been logged. */
public record StartFailed() {}
