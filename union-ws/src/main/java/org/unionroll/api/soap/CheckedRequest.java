package org.unionroll.api.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.api.SoapEnvelope;

/**
 * A message that has passed the gate, as plain UTF-8 XML. The sender's headers and query are
 * hidden, because they would switch on a runtime's other encodings and its test page.
 */
final class CheckedRequest extends HttpServletRequestWrapper {
  private static final String LABEL = "Content-Type";

  private final byte[] body;

  CheckedRequest(HttpServletRequest request, String xml) {
    super(request);
    body = xml.getBytes(UTF_8);
  }

  @Override
  public ServletInputStream getInputStream() {
    return new Bytes(new ByteArrayInputStream(body));
  }

  @Override
  public int getContentLength() {
    return body.length;
  }

  @Override
  public long getContentLengthLong() {
    return body.length;
  }

  @Override
  public String getContentType() {
    return SoapEnvelope.MEDIA_TYPE + ";charset=UTF-8";
  }

  @Override
  public @Nullable String getQueryString() {
    return null;
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(List.of(LABEL));
  }

  @Override
  public @Nullable String getHeader(String name) {
    return name.equalsIgnoreCase(LABEL) ? getContentType() : null;
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(Stream.ofNullable(getHeader(name)).toList());
  }

  private static final class Bytes extends ServletInputStream {
    private final ByteArrayInputStream bytes;

    Bytes(ByteArrayInputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return bytes.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      return bytes.read(into, offset, length);
    }

    @Override
    public boolean isFinished() {
      return bytes.available() == 0;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
      throw new IllegalStateException("The request is not asynchronous");
    }
  }
}
