package org.unionroll.access;

import java.util.regex.Pattern;
import org.unionroll.Refusal;

/** A PBKDF2 hash in the form that Jakarta Security writes and reads. */
public record PasswordHash(String text) {
  private static final String BASE64 =
      "(?:[A-Za-z0-9+/]{4}){5,22}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?";
  private static final Pattern FORM =
      Pattern.compile("PBKDF2WithHmacSHA(?:256|384|512):[1-9]\\d{3,6}:" + BASE64 + ":" + BASE64);

  public PasswordHash {
    if (!FORM.matcher(text).matches()) {
      throw Refusal.invalid(
          "must be PBKDF2WithHmacSHA512:iterations:salt:hash, with the last two in Base64");
    }
  }
}
