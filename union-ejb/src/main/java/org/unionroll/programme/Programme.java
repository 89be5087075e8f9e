package org.unionroll.programme;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Change;
import org.unionroll.tenant.Union;

/** A course of study. */
@Entity
@Table(name = "programme")
public class Programme {
  @Id
  @Column(name = "programme_number")
  private long number;

  @Column(name = "union_id")
  private long unionId;

  @Column(name = "id_key")
  private String idKey;

  private String id = "";

  @Column(name = "programme_name")
  private String name = "";

  @Column(name = "jacs_code")
  private @Nullable String jacsCode;

  @Column(name = "school_name")
  private @Nullable String schoolName;

  @Column(name = "faculty_name")
  private @Nullable String facultyName;

  @Column(name = "study_type")
  private @Nullable String studyType;

  private boolean active = true;

  protected Programme() {}

  Programme(Union union, long number, String idKey) {
    this.unionId = union.id();
    this.number = number;
    this.idKey = idKey;
  }

  public long number() {
    return number;
  }

  public String id() {
    return id;
  }

  public String idKey() {
    return idKey;
  }

  public String name() {
    return name;
  }

  public boolean isActive() {
    return active;
  }

  public @Nullable String value(ProgrammeField field) {
    return switch (field) {
      case ID -> id.isEmpty() ? null : id;
      case PROGRAMME_NAME -> name.isEmpty() ? null : name;
      case JACS_CODE -> jacsCode;
      case SCHOOL_NAME -> schoolName;
      case FACULTY_NAME -> facultyName;
      case STUDY_TYPE -> studyType;
      case RECORD_TYPE -> null;
    };
  }

  /** Gives what changed. */
  List<Change.Difference> assign(Map<ProgrammeField, @Nullable String> values) {
    var differences = new ArrayList<Change.Difference>();
    values.forEach(
        (field, value) -> {
          if (field != ProgrammeField.RECORD_TYPE && !Objects.equals(value(field), value)) {
            differences.add(new Change.Difference(field.field().name(), value(field), value));
            set(field, value);
          }
        });
    return differences;
  }

  private void set(ProgrammeField field, @Nullable String value) {
    switch (field) {
      case ID -> id = requireNonNull(value);
      case PROGRAMME_NAME -> name = requireNonNull(value);
      case JACS_CODE -> jacsCode = value;
      case SCHOOL_NAME -> schoolName = value;
      case FACULTY_NAME -> facultyName = value;
      case STUDY_TYPE -> studyType = value;
      case RECORD_TYPE -> throw new IllegalArgumentException("record_type is not stored");
    }
  }

  void setActive(boolean isActive) {
    active = isActive;
  }
}
