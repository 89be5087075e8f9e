package org.unionroll.group;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.unionroll.storage.Listing;
import org.unionroll.student.Student;
import org.unionroll.student.StudentListing;
import org.unionroll.student.StudentStatus;
import org.unionroll.tenant.Union;

/**
 * A named set of students. Its members are worked out from the register when they are asked for.
 */
@Entity
@Table(name = "user_group")
public class UserGroup {
  /** What decides the members. */
  public enum Basis {
    CONFIRMED("Confirmed Students"),
    ALUMNI("Alumni"),
    DELETED("Deleted Students"),
    UNDERGRADUATES("Undergraduates"),
    POSTGRADUATES("Postgraduates"),
    PROGRAMME("");

    private final String title;

    Basis(String title) {
      this.title = title;
    }
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  private String name;

  @Enumerated(EnumType.STRING)
  private Basis basis;

  @Column(name = "programme_key")
  private @Nullable String programmeKey;

  protected UserGroup() {}

  /** One of the groups that every union has. */
  UserGroup(Union union, Basis basis) {
    this.unionId = union.id();
    this.basis = basis;
    this.name = basis.title;
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** The API's ug_type. */
  public String type() {
    return basis == Basis.PROGRAMME ? "programme" : "built_in";
  }

  @Nullable String programmeKey() {
    return programmeKey;
  }

  Listing<Student> members(Union union, LocalDate today) {
    Listing<Student> current = StudentListing.withStatus(union, StudentStatus.CONFIRMED, today);
    return switch (basis) {
      case CONFIRMED -> current;
      case ALUMNI -> StudentListing.withStatus(union, StudentStatus.ALUMNI, today);
      case DELETED -> StudentListing.withStatus(union, StudentStatus.DELETED, today);
      case UNDERGRADUATES -> current.where("x.studyType IN ('UG', 'UGM')");
      case POSTGRADUATES -> current.where("x.studyType IN ('PG', 'PGT', 'PGR', 'MPH')");
      case PROGRAMME ->
          current.where("x.programmeKey = :programme", "programme", requireNonNull(programmeKey));
    };
  }
}
