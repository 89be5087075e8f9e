package org.unionroll.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/** What is stored behind one form's boxes, under the labels that the page gives them. */
public final class FormFields {
  private static final int DIGEST_LENGTH = 16;

  private final List<Field> fields = new ArrayList<>();

  /** A field that has changed, and its present value in words. */
  public record Change(String label, String value) {
    private static final int MAX_SHOWN = 300;
    private static final int MAX_LINES_SHOWN = 6;

    /** Whether it would push the form out of sight, as a list of ids would. */
    public boolean isLong() {
      return Text.length(value) > MAX_SHOWN || value.lines().count() > MAX_LINES_SHOWN;
    }
  }

  private record Field(String label, String stored, Supplier<String> words) {
    String digest() {
      return Sha256.hex(label + "\n" + stored).substring(0, DIGEST_LENGTH);
    }
  }

  public FormFields text(String label, String value) {
    return worded(label, value, () -> value.isEmpty() ? "Blank" : value);
  }

  public FormFields number(String label, long value) {
    return text(label, Long.toString(value));
  }

  public FormFields tick(String label, boolean ticked) {
    return text(label, ticked ? "Ticked" : "Not ticked");
  }

  /** The boxes of a {@link Choices}, each as a field of its own. */
  public <E extends Enum<E>> FormFields ticks(Set<E> offered, Set<E> ticked, Words words) {
    offered.stream().sorted().forEach(each -> tick(words.of(each), ticked.contains(each)));
    return this;
  }

  /**
   * For a value whose words can alter while it does not, as a rule's do when a group is renamed.
   */
  public FormFields worded(String label, String stored, Supplier<String> words) {
    fields.add(new Field(label, stored, words));
    return this;
  }

  /** A digest for each field, so that it is short however long the values are. */
  String fingerprint() {
    return fields.stream().map(Field::digest).collect(Collectors.joining("."));
  }

  /** A fingerprint that is damaged or empty vouches for no field. */
  List<Change> changedSince(String fingerprint) {
    List<String> earlier = Arrays.asList(fingerprint.split("\\.", fields.size() + 1));
    return fields.stream()
        .filter(field -> !earlier.contains(field.digest()))
        .map(field -> new Change(field.label(), field.words().get()))
        .toList();
  }
}
