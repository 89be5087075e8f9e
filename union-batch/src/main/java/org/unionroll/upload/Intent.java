package org.unionroll.upload;

import org.unionroll.feed.RawRecord;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.RecordShape;
import org.unionroll.student.Instruction;

/** What a waiting row means for whether its student stays. The names are stored. */
enum Intent {
  /** Any row that is none of the others. */
  STORE,
  DELETE,
  ERASE,
  /** A valid record that follows a delete, perhaps of the same student. */
  RETURN;

  /** Takes a file's rows in order. Rows are checked only once a delete has come. */
  static final class Reader {
    private final RecordShape shape;
    private final ReadingContext context;
    private boolean afterDelete;

    Reader(RecordShape shape, ReadingContext context) {
      this.shape = shape;
      this.context = context;
    }

    Intent of(RawRecord record) {
      return switch (Instruction.of(record)) {
        case PERMANENT_DELETE -> ERASE;
        case TEMP_DELETE -> {
          afterDelete = true;
          yield DELETE;
        }
        case STORE -> afterDelete && shape.check(record, context).isEmpty() ? RETURN : STORE;
      };
    }
  }
}
