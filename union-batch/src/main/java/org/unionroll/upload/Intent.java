package org.unionroll.upload;

import org.unionroll.feed.RawRecord;
import org.unionroll.student.Instruction;

/** Whether a waiting row asks for its student to go. The names are stored. */
enum Intent {
  STORE,
  DELETE,
  ERASE;

  static Intent of(RawRecord record) {
    return switch (Instruction.of(record)) {
      case STORE -> STORE;
      case TEMP_DELETE -> DELETE;
      case PERMANENT_DELETE -> ERASE;
    };
  }
}
