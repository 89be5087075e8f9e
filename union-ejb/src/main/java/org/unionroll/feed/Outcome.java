package org.unionroll.feed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;

/**
 * What became of one record.
 *
 * @param uid the student whom it matched or made
 * @param warnings never quote a value, because they are kept with the import
 * @param erased the ids and addresses of someone whom it erased
 * @param rejection of no meaning unless it was rejected
 */
public record Outcome(
    Effect effect,
    @Nullable Long uid,
    List<RecordError> errors,
    List<String> warnings,
    Traces erased,
    @Internal Rejection rejection) {
  public Outcome(
      Effect effect,
      @Nullable Long uid,
      List<RecordError> errors,
      List<String> warnings,
      Traces erased) {
    this(effect, uid, errors, warnings, erased, Rejection.OTHER);
  }

  /** What a record did to the register. */
  public enum Effect {
    CREATED,
    UPDATED,
    UNCHANGED,
    DELETED,
    REJECTED
  }

  public static Outcome of(Effect effect, @Nullable Long uid, ParsedRecord<?> record) {
    return new Outcome(
        effect, uid, record.errors(), record.warnings(), Traces.NONE, record.rejection());
  }

  public Outcome erasing(Traces traces) {
    return new Outcome(effect, uid, errors, warnings, erased.and(traces), rejection);
  }

  Outcome withoutUid() {
    return new Outcome(effect, null, errors, warnings, erased, rejection);
  }

  @Internal
  public Outcome asOfErasedPerson() {
    return new Outcome(effect, uid, errors, warnings, erased, Rejection.OF_ERASED_PERSON);
  }

  public boolean succeeded() {
    return effect != Effect.REJECTED;
  }

  /** The word that the feed protocol uses. */
  public String status() {
    return succeeded() ? "Success" : "Failed";
  }
}
