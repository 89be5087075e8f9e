package org.unionroll.api.rest;

import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** A request's body, which fails if it ends early: half a file can look like a whole one. */
final class LengthCheckedInputStream extends InputStream {
  private final InputStream body;
  private long owed;

  LengthCheckedInputStream(HttpServletRequest request) throws IOException {
    body = request.getInputStream();
    owed = request.getContentLengthLong();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = body.read(buffer, offset, length);
    if (count < 0 && owed > 0) {
      throw new EOFException();
    }
    owed -= Math.max(0, count);
    return count;
  }
}
