package org.unionroll.election;

import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Criteria;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.HasValue;
import org.unionroll.eligibility.NamedRule;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.eligibility.Trait;
import org.unionroll.tenant.Union;

/** A position to be voted for, and who may vote for it. */
@Entity
@Table(name = "post")
public class Post extends NamedRule {
  /** What can be set. */
  public record Terms(String name, JsonValue rule, boolean currentStudentsOnly) {}

  @Column(name = "election_id")
  private long electionId;

  @Column(name = "current_students_only")
  private boolean currentStudentsOnly;

  @Column(name = "programme_id")
  private @Nullable String programmeId;

  @Column(name = "programme_key")
  private @Nullable String programmeKey;

  @Column(name = "programme_level")
  private @Nullable Integer programmeLevel;

  @Column(name = "roll_size")
  private long rollSize;

  protected Post() {}

  Post(Union union, Election election) {
    super(union);
    this.electionId = election.id();
  }

  public long electionId() {
    return electionId;
  }

  public boolean isCurrentStudentsOnly() {
    return currentStudentsOnly;
  }

  /** A course rep's voters are the current students of one programme, and that cannot be edited. */
  public boolean isCourseRep() {
    return programmeKey != null;
  }

  public @Nullable String programmeId() {
    return programmeId;
  }

  public @Nullable Integer programmeLevel() {
    return programmeLevel;
  }

  long rollSize() {
    return rollSize;
  }

  Criterion voters(Rulebook book) {
    return Criteria.all(
        currentStudentsOnly ? Criteria.CURRENT_STUDENT : Criteria.ANYONE,
        having(Trait.PROGRAMME_ID, programmeId),
        having(Trait.PROGRAMME_LEVEL, programmeLevel),
        book.stored(rule()));
  }

  /** Whether this student would look for it: nobody wants to read of every other course's rep. */
  boolean concerns(Candidate student) {
    return having(Trait.PROGRAMME_ID, programmeId).admits(student)
        && (student.valueOf(Trait.PROGRAMME_LEVEL) == null
            || having(Trait.PROGRAMME_LEVEL, programmeLevel).admits(student));
  }

  void set(Terms terms, Criterion checkedRule) {
    define(terms.name, checkedRule);
    currentStudentsOnly = terms.currentStudentsOnly;
  }

  private static Criterion having(Trait trait, @Nullable Object value) {
    return value == null ? Criteria.ANYONE : new HasValue(trait, List.of(value.toString()));
  }
}
