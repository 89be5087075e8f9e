package org.unionroll.feed;

import org.unionroll.Refusal;

/**
 * How an upload is to be applied.
 *
 * @param dryRun give its results, and change nothing
 * @param snapshot it lists every current student, so those missing from it have left
 * @param removalsConfirmed its sender means it, however many students it removes
 */
public record ImportOptions(boolean dryRun, boolean snapshot, boolean removalsConfirmed) {
  public static final ImportOptions NONE = new ImportOptions(false, false, false);

  /** Passing over a snapshot would leave its sender believing that leavers had gone. */
  public void requireFit(RecordKind kind, Channel channel) {
    if (snapshot && (kind != RecordKind.STUDENTS || channel != Channel.FILE)) {
      throw Refusal.invalid("only a file of students can be a snapshot; nothing was applied");
    }
  }
}
