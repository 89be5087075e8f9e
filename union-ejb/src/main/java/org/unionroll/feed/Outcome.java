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
 * @param ofErasedPerson it was rejected, and must not be kept, because a later record erased them
 */
public record Outcome(
    Effect effect,
    @Nullable Long uid,
    List<RecordError> errors,
    List<String> warnings,
    Traces erased,
    @Internal boolean ofErasedPerson) {
  public Outcome(
      Effect effect,
      @Nullable Long uid,
      List<RecordError> errors,
      List<String> warnings,
      Traces erased) {
    this(effect, uid, errors, warnings, erased, false);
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
    return new Outcome(effect, uid, record.errors(), record.warnings(), Traces.NONE);
  }

  public Outcome erasing(Traces traces) {
    return new Outcome(effect, uid, errors, warnings, erased.and(traces), ofErasedPerson);
  }

  Outcome withoutUid() {
    return new Outcome(effect, null, errors, warnings, erased, ofErasedPerson);
  }

  @Internal
  public Outcome asOfErasedPerson() {
    return new Outcome(effect, uid, errors, warnings, erased, true);
  }

  public boolean succeeded() {
    return effect != Effect.REJECTED;
  }

  /** The word that the feed protocol uses. */
  public String status() {
    return succeeded() ? "Success" : "Failed";
  }
}
