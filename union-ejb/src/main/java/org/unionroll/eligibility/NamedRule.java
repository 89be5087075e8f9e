package org.unionroll.eligibility;

import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.unionroll.tenant.Union;
import org.unionroll.text.Typed;

/** Something that a union offers by name to those who meet its rule. */
@MappedSuperclass
public abstract class NamedRule {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  private String name = "";

  @Column(name = "rule_json")
  private String rule = "";

  protected NamedRule() {}

  protected NamedRule(Union union) {
    this.unionId = union.id();
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String rule() {
    return rule;
  }

  protected void define(String typedName, Criterion checkedRule) {
    name = Typed.line("the name", typedName);
    rule = RuleWriter.stored(checkedRule);
  }
}
