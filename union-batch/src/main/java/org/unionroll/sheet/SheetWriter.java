package org.unionroll.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes rows of text as they come. Closing it completes the file and leaves the stream open. */
public interface SheetWriter extends Closeable {
  void write(List<String> cells) throws IOException;
}
