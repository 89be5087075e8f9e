package org.unionroll.site.groups;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.eligibility.Criteria;
import org.unionroll.group.Club;
import org.unionroll.group.Clubs;
import org.unionroll.group.MembershipType;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.rules.RuleForm;

/** The form for a membership type, new or not. */
@Named
@RequestScoped
public class MembershipTypePage {
  @Inject private Clubs clubs;
  @Inject private RuleForm ruleForm;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private Club club;
  private String name = "";
  private boolean approvalRequired;
  private boolean paid;

  @PostConstruct
  void load() {
    MembershipType type =
        state.idIfAny() == null ? null : clubs.findType(visit.caller(), state.id());
    club = clubs.find(visit.caller(), type == null ? state.parentId() : type.clubId()).club();
    if (type == null) {
      ruleForm.startWith(() -> Criteria.CURRENT_STUDENT);
    } else {
      ruleForm.startWithStored(type.rule());
      name = type.name();
      approvalRequired = type.terms().approvalRequired();
      paid = type.terms().paid();
    }
  }

  public Club club() {
    return club;
  }

  public void save() {
    feedback.attempt(
        () ->
            clubs.saveType(
                visit.caller(),
                club.id(),
                state.idIfAny(),
                new MembershipType.Terms(name, ruleForm.rule(), approvalRequired, paid)),
        "The membership type is saved.",
        Place.GROUP.withId(club.id()));
  }

  public void delete() {
    feedback.attempt(
        () -> clubs.deleteType(visit.caller(), state.id()),
        "The membership type has been deleted.",
        Place.GROUP.withId(club.id()));
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public boolean isApprovalRequired() {
    return approvalRequired;
  }

  public void setApprovalRequired(boolean approvalRequired) {
    this.approvalRequired = approvalRequired;
  }

  public boolean isPaid() {
    return paid;
  }

  public void setPaid(boolean paid) {
    this.paid = paid;
  }
}
