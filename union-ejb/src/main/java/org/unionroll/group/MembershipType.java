package org.unionroll.group;

import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.RuleWriter;
import org.unionroll.tenant.Union;
import org.unionroll.text.JsonText;
import org.unionroll.text.Text;
import org.unionroll.text.Typed;

/** One way of belonging to a group, and who may take it. */
@Entity
@Table(name = "membership_type")
public class MembershipType {
  /** What can be set. */
  public record Terms(String name, JsonValue rule, boolean approvalRequired, boolean paid) {}

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  @Column(name = "club_id")
  private long clubId;

  private String name = "";

  @Column(name = "name_key")
  private String nameKey = "";

  @Column(name = "rule_json")
  private String rule = "";

  @Column(name = "approval_required")
  private boolean approvalRequired;

  private boolean paid;

  protected MembershipType() {}

  MembershipType(Union union, Club club) {
    this.unionId = union.id();
    this.clubId = club.id();
  }

  public long id() {
    return id;
  }

  public long clubId() {
    return clubId;
  }

  public String name() {
    return name;
  }

  public String rule() {
    return rule;
  }

  public Terms terms() {
    return new Terms(name, JsonText.read(rule), approvalRequired, paid);
  }

  String nameKey() {
    return nameKey;
  }

  MembershipStatus statusOnAsking() {
    return approvalRequired ? MembershipStatus.WAITING_FOR_APPROVAL : statusOnApproval();
  }

  MembershipStatus statusOnApproval() {
    return paid ? MembershipStatus.WAITING_FOR_PAYMENT : MembershipStatus.ACTIVE;
  }

  void set(Terms terms, Criterion checkedRule) {
    name = Typed.line("the name", terms.name);
    nameKey = Text.key(name);
    rule = RuleWriter.stored(checkedRule);
    approvalRequired = terms.approvalRequired;
    paid = terms.paid;
  }
}
