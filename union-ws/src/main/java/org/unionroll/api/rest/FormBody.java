package org.unionroll.api.rest;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.unionroll.Refusal;
import org.unionroll.api.RequestBody;

/** Reads a URL-encoded body, whose names may nest as in data[0][id]. */
final class FormBody {
  private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,8}");

  private FormBody() {}

  static BodyValue.Fields read(String form, Charset charset) {
    var root = new LinkedHashMap<String, BodyValue>();
    var limit = new BodyValueLimit();
    for (var pairs = new StringTokenizer(form, "&"); pairs.hasMoreTokens(); ) {
      String pair = pairs.nextToken();
      int equals = pair.indexOf('=');
      List<String> path = pathOf(unescape(equals < 0 ? pair : pair.substring(0, equals), charset));
      put(
          root,
          path,
          new BodyValue.Scalar(equals < 0 ? "" : unescape(pair.substring(equals + 1), charset)),
          limit);
    }
    root.replaceAll((name, value) -> withLists(value));
    return new BodyValue.Fields(root);
  }

  private static List<String> pathOf(String name) {
    int bracket = name.indexOf('[');
    if (bracket < 0 || !name.endsWith("]")) {
      return List.of(name);
    }
    var path = new ArrayList<>(List.of(name.substring(0, bracket)));
    path.addAll(
        List.of(
            name.substring(bracket + 1, name.length() - 1).split("]\\[", BodyValue.MAX_DEPTH + 1)));
    if (path.size() > BodyValue.MAX_DEPTH) {
      throw BodyValue.tooDeep();
    }
    return path;
  }

  private static void put(
      Map<String, BodyValue> fields, List<String> path, BodyValue value, BodyValueLimit limit) {
    String name = path.get(0);
    if (!fields.containsKey(name)) {
      limit.count();
    }
    if (path.size() == 1) {
      fields.merge(name, value, BodyValue::repeated);
    } else if (fields.computeIfAbsent(name, none -> new BodyValue.Fields(new LinkedHashMap<>()))
        instanceof BodyValue.Fields inner) {
      put(inner.fields(), path.subList(1, path.size()), value, limit);
    } else {
      fields.put(name, new BodyValue.Conflict());
    }
  }

  /** Numbered fields are a list, in the order of their numbers. */
  private static BodyValue withLists(BodyValue value) {
    if (!(value instanceof BodyValue.Fields object)) {
      return value;
    }
    object.fields().replaceAll((name, inner) -> withLists(inner));
    if (!object.fields().keySet().stream().allMatch(name -> INDEX.matcher(name).matches())) {
      return object;
    }
    return new BodyValue.Items(
        object.fields().entrySet().stream()
            .sorted(Comparator.comparingInt(item -> Integer.parseInt(item.getKey())))
            .map(Map.Entry::getValue)
            .toList());
  }

  /** URLDecoder would put a replacement character where the bytes do not decode. */
  private static String unescape(String escaped, Charset charset) {
    var text = new StringBuilder(escaped.length());
    var run = new ByteArrayOutputStream();
    int at = 0;
    while (at < escaped.length()) {
      if (escaped.charAt(at) != '%') {
        text.append(escaped.charAt(at) == '+' ? ' ' : escaped.charAt(at));
        at++;
        continue;
      }
      run.reset();
      for (; at < escaped.length() && escaped.charAt(at) == '%'; at += 3) {
        run.write(byteAt(escaped, at));
      }
      text.append(RequestBody.decode(ByteBuffer.wrap(run.toByteArray()), charset));
    }
    return text.toString();
  }

  private static int byteAt(String escaped, int percent) {
    try {
      return HexFormat.fromHexDigits(escaped, percent + 1, percent + 3);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Refusal.invalid("the body is not URL-encoded: a % is not followed by two hex digits");
    }
  }
}
