package org.unionroll.group;

import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.NamedRule;
import org.unionroll.tenant.Union;
import org.unionroll.text.JsonText;
import org.unionroll.text.Text;

/** One way of belonging to a group, and who may take it. */
@Entity
@Table(name = "membership_type")
public class MembershipType extends NamedRule {
  /** What can be set. */
  public record Terms(String name, JsonValue rule, boolean approvalRequired, boolean paid) {}

  @Column(name = "club_id")
  private long clubId;

  @Column(name = "name_key")
  private String nameKey = "";

  @Column(name = "approval_required")
  private boolean approvalRequired;

  private boolean paid;

  protected MembershipType() {}

  MembershipType(Union union, Club club) {
    super(union);
    this.clubId = club.id();
  }

  public long clubId() {
    return clubId;
  }

  public Terms terms() {
    return new Terms(name(), JsonText.read(rule()), approvalRequired, paid);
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
    define(terms.name, checkedRule);
    nameKey = Text.key(name());
    approvalRequired = terms.approvalRequired;
    paid = terms.paid;
  }
}
