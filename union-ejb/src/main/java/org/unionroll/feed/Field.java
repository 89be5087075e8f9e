package org.unionroll.feed;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Dates;
import org.unionroll.text.Text;

/**
 * The one description of a field. Parsing, templates, the header check and the OpenAPI document all
 * come from it.
 *
 * @param code the code of its errors
 * @param whenMissing the error for leaving it out, if it is required
 */
public record Field(
    String name,
    String code,
    String description,
    Type type,
    int maxLength,
    @Nullable RecordError whenMissing,
    Rule rule) {
  /** The code for a field that has none of its own. */
  public static final String GENERAL_CODE = "ERR150";

  private static final int DEFAULT_LENGTH = 255;

  /** The form of a field's value. */
  public enum Type {
    LINE,
    LINES,
    /** Stored as yyyy-MM-dd. */
    DATE,
    /** A list of {provider, id}, which a file cannot carry. */
    IDENTITIES
  }

  public static Field of(String name, String code, String description) {
    return new Field(name, code, description, Type.LINE, DEFAULT_LENGTH, null, Rule.ANY_TEXT);
  }

  public Field as(Type newType) {
    return new Field(name, code, description, newType, maxLength, whenMissing, rule);
  }

  public Field upTo(int length) {
    return new Field(name, code, description, type, length, whenMissing, rule);
  }

  public Field required(String message) {
    return required(new RecordError(code, message));
  }

  public Field required(RecordError error) {
    return new Field(name, code, description, type, maxLength, error, rule);
  }

  public Field readBy(Rule newRule) {
    return new Field(name, code, description, type, maxLength, whenMissing, newRule);
  }

  public boolean isRequired() {
    return whenMissing != null;
  }

  public boolean fitsInFile() {
    return type != Type.IDENTITIES;
  }

  /** Applies the checks that all text shares, and then the field's own rule. */
  public Reading read(RawValue value, ReadingContext context) {
    if (value instanceof RawValue.Unreadable unreadable) {
      return Reading.invalid(name, unreadable.cause());
    }
    if (!(value instanceof RawValue.Plain plain)) {
      return read(RawValue.NOT_TEXT, context);
    }
    String text = Text.clean(plain.text());
    if (text.isEmpty()) {
      return new Reading.Value(null);
    }
    if (type == Type.LINES) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    if (Text.length(text) > maxLength) {
      return Reading.invalid(name, "is longer than " + maxLength + " characters");
    }
    return hasControlCharacter(text)
        ? Reading.invalid(name, "contains a control character, such as a line break or a tab")
        : rule.read(text, context);
  }

  /** A stored value as people read it: dates are day first. */
  public @Nullable String display(@Nullable String stored) {
    return stored != null && type == Type.DATE ? Dates.dayFirst(LocalDate.parse(stored)) : stored;
  }

  private boolean hasControlCharacter(String text) {
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      boolean layout = type == Type.LINES && (character == '\n' || character == '\t');
      if (!layout && Text.isControl(character)) {
        return true;
      }
      at += Character.charCount(character);
    }
    return false;
  }
}
