package org.unionroll.sheet;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Bytes that are written once and then read in any order, in a private file and off the heap. */
final class ScratchBytes implements Closeable {
  private final FileChannel file;
  private final DataOutputStream out;

  ScratchBytes() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("unionroll-", ".scratch"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  DataOutputStream out() {
    return out;
  }

  /** All that was written. It must not be read after this is closed. */
  ByteBuffer written() throws IOException {
    out.flush();
    return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
  }

  /** A mapping lasts until it is collected, and would keep the content on the disk until then. */
  @Override
  public void close() throws IOException {
    try (file) {
      file.truncate(0);
    }
  }
}
