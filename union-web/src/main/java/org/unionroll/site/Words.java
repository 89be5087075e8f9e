package org.unionroll.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.Collection;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.unionroll.eligibility.Trait;
import org.unionroll.text.Text;

/** The words that pages use for constants and codes. words.properties has the less obvious ones. */
@Named
@ApplicationScoped
public class Words {
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle("org.unionroll.site.words", Locale.ROOT);

  /** With no entry, FILE_UPLOADED reads "File uploaded". */
  public String of(Enum<?> constant) {
    String name = constant.name();
    return lookUp(keyOf(constant), name.charAt(0) + Text.key(name.substring(1)).replace('_', ' '));
  }

  public String list(Collection<? extends Enum<?>> constants) {
    return constants.stream().map(this::of).collect(Collectors.joining(", "));
  }

  public String hint(Enum<?> constant) {
    return lookUp(keyOf(constant) + ".hint", "");
  }

  /** What a coded field's value stands for, or else the value itself. */
  public String code(Enum<?> field, String value) {
    return Trait.named(field.name()).map(trait -> trait.meaningOf(value)).orElse(value);
  }

  private static String keyOf(Enum<?> constant) {
    return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
  }

  private static String lookUp(String key, String otherwise) {
    return WORDS.containsKey(key) ? WORDS.getString(key) : otherwise;
  }
}
