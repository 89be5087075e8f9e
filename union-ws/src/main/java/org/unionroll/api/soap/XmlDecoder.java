package org.unionroll.api.soap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.Refusal;
import org.unionroll.api.RequestBody;

/** Decodes an XML body strictly, where a parser would put a replacement character in a name. */
final class XmlDecoder {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s{0,200}<\\?xml\\s[^<>]{0,200}\\?>");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']+)");

  private XmlDecoder() {}

  /**
   * The text, with its XML declaration blanked: it no longer describes the text, and blanks keep
   * lines and columns where the sender has them.
   */
  static String of(RequestBody body) {
    String text = decode(body);
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("\\S", " ") + text.substring(declaration.end())
        : text;
  }

  /** As in RFC 7303: a byte-order mark, then Content-Type, then the declaration, then UTF-8. */
  private static String decode(RequestBody body) {
    String bytes = body.text(ISO_8859_1);
    if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
      return body.text(UTF_16);
    }
    if (bytes.startsWith("\u00EF\u00BB\u00BF")) {
      return body.text(UTF_8);
    }
    Optional<String> inDeclaration = encodingIn(bytes);
    Charset charset =
        body.declaredCharset().or(() -> inDeclaration.map(RequestBody::charsetNamed)).orElse(UTF_8);
    String text = body.text(charset);
    if (!charset.equals(UTF_8)
        && inDeclaration.filter("UTF-8"::equalsIgnoreCase).isPresent()
        && readsOtherwiseAsUtf8(body, text)) {
      throw Refusal.invalid(
          "Content-Type says the charset is %s, but the XML declaration and the bytes say UTF-8"
              .formatted(charset.name()));
    }
    return text;
  }

  private static Optional<String> encodingIn(String bytes) {
    Matcher declaration = DECLARATION.matcher(bytes);
    return declaration.lookingAt()
        ? ENCODING.matcher(declaration.group()).results().map(found -> found.group(1)).findFirst()
        : Optional.empty();
  }

  /** Any bytes decode as Latin-1, so that label on UTF-8 would garble names without an error. */
  private static boolean readsOtherwiseAsUtf8(RequestBody body, String text) {
    try {
      return !body.text(UTF_8).equals(text);
    } catch (Refusal notUtf8) {
      return false;
    }
  }
}
