package org.unionroll.feed;

import java.util.List;

/** A record that failed, as it was sent, with its errors. */
public record RejectedRow(int line, List<String> cells, List<RecordError> errors) {}
