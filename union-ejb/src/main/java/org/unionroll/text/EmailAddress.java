package org.unionroll.text;

import java.util.regex.Pattern;

/** The shape of an e-mail address: an unquoted local part and a dotted domain, in any script. */
public final class EmailAddress {
  public static final int MAX_LENGTH = 254;

  private static final String ATOM = "[a-zA-Z0-9\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]++";
  private static final String LABEL = "(?!-)[a-zA-Z0-9\\p{L}\\p{M}\\p{N}-]++(?<!-)";
  private static final Pattern SHAPE =
      Pattern.compile(ATOM + "(?:\\." + ATOM + ")*+@" + LABEL + "(?:\\." + LABEL + ")++");

  private EmailAddress() {}

  public static boolean isValid(String text) {
    return Text.length(text) <= MAX_LENGTH && SHAPE.matcher(text).matches();
  }
}
