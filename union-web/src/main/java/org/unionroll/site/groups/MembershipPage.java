package org.unionroll.site.groups;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unionroll.group.Club;
import org.unionroll.group.Clubs;
import org.unionroll.group.JoinField;
import org.unionroll.group.Membership;
import org.unionroll.group.MembershipAction;
import org.unionroll.group.Memberships;
import org.unionroll.group.NextOfKin;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.Words;
import org.unionroll.text.Text;

/** One membership. Its buttons are here and not in the list, whose rows can move under a click. */
@Named
@RequestScoped
public class MembershipPage {
  @Inject private Memberships memberships;
  @Inject private Clubs clubs;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;
  @Inject private Words words;

  private Membership membership;
  private Club club;
  private @Nullable NextOfKin nextOfKin;
  private Baseline baseline;

  @PostConstruct
  void load() {
    membership = memberships.find(visit.caller(), state.id());
    club = clubs.find(visit.caller(), membership.clubId()).club();
    baseline =
        baselines.of(
            "membership",
            () -> fieldsOf(membership),
            () -> fieldsOf(memberships.find(visit.caller(), state.id())));
  }

  public Baseline baseline() {
    return baseline;
  }

  public Membership membership() {
    return membership;
  }

  public Club club() {
    return club;
  }

  public List<MembershipAction> actions() {
    return List.of(MembershipAction.values());
  }

  public boolean offers(MembershipAction action) {
    return action.appliesTo(membership.status()) && !membership.person().isErased();
  }

  public String labelOf(MembershipAction action) {
    if (action != MembershipAction.EXPIRE) {
      return words.of(action);
    }
    return switch (membership.status()) {
      case BLOCKED -> "Lift the block";
      case WAITING_FOR_APPROVAL, WAITING_FOR_PAYMENT -> "Turn down";
      case ACTIVE, EXPIRED -> "Expire";
    };
  }

  /** Goes back to the list that it was on, where the next one is waiting. */
  public void act(MembershipAction action) {
    String list = Place.GROUP.withId(club.id()) + "&status=" + membership.status().key();
    if (feedback.save(
        baseline, () -> membership = memberships.act(visit.caller(), state.id(), action))) {
      feedback.announce(
          "The membership is now " + Text.key(words.of(membership.status())) + ".", list);
    }
  }

  /** Only in the answer to the request that asked, which the audit log records. */
  public @Nullable NextOfKin nextOfKin() {
    return nextOfKin;
  }

  public List<JoinField> nextOfKinFields() {
    return NextOfKin.FIELDS;
  }

  public void showNextOfKin() {
    feedback.attempt(() -> nextOfKin = memberships.nextOfKin(visit.caller(), membership.id()));
  }

  /**
   * One button expires, turns down or lifts a block, so it must meet the status that it was for.
   */
  private FormFields fieldsOf(Membership stored) {
    return new FormFields()
        .text("Status", words.of(stored.status()))
        .worded(
            "Type",
            Long.toString(stored.typeId()),
            () -> Objects.requireNonNullElse(stored.typeName(), "Deleted"));
  }
}
