package org.unionroll.sheet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Text without its byte-order marks at the start, and with more added at the end. */
final class FramedText extends Reader {
  private final BufferedReader text;
  private final Reader ending;
  private boolean started;

  FramedText(BufferedReader text, String ending) {
    this.text = text;
    this.ending = new StringReader(ending);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!started) {
      started = true;
      do {
        text.mark(1);
      } while (text.read() == '\uFEFF');
      text.reset();
    }
    int count = text.read(buffer, offset, length);
    return count >= 0 ? count : ending.read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
