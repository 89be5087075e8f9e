package org.unionroll.eligibility;

import java.util.Optional;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** How a caller says which student it is asking about. */
public record StudentKey(Kind kind, String value) {
  /** What the value is. */
  public enum Kind {
    ID,
    UID,
    LIBRARY_CARD;

    public String key() {
      return Text.key(name());
    }
  }

  public Optional<Candidate> find(Candidates candidates, Union union) {
    return switch (kind) {
      case ID -> candidates.withId(union, value);
      case UID ->
          value.matches("\\d{1,18}")
              ? candidates.withUid(union, Long.parseLong(value))
              : Optional.empty();
      case LIBRARY_CARD -> candidates.withCard(union, value);
    };
  }

  public Candidate require(Candidates candidates, Union union) {
    return find(candidates, union)
        .orElseThrow(() -> Refusal.notFound("no student has that " + kind.key().replace('_', ' ')));
  }
}
