package org.unionroll.proxy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files in server-config, with a value for each @NAME@ in them. */
record ConfigTemplates(Path folder, Map<String, String> values) {
  private static final Pattern NAME = Pattern.compile("@([A-Z_]+)@");

  ConfigTemplates with(String name, Object value) {
    var more = new HashMap<>(values);
    more.put(name, value.toString());
    return new ConfigTemplates(folder, more);
  }

  ConfigTemplates withXml(String name, String text) {
    return with(name, text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
  }

  /** In one pass, so that a value which looks like a name stays as it is. */
  String fill(String file) {
    try {
      return NAME.matcher(Files.readString(folder.resolve(file)))
          .replaceAll(
              name ->
                  Matcher.quoteReplacement(
                      requireNonNull(values.get(name.group(1)), name.group())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
