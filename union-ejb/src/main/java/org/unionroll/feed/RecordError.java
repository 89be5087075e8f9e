package org.unionroll.feed;

import java.io.Serializable;

/** One reason why a record failed. Codes and messages are part of the feed's contract. */
public record RecordError(String code, String message) implements Serializable {}
