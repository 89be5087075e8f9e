package org.unionroll.student;

import java.time.Instant;
import org.unionroll.feed.ReadingContext;

/** The circumstances in which one batch of an import is applied. */
record Batch(long unionId, long importId, boolean isFile, Instant now, ReadingContext context) {}
