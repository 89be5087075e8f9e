package org.unionroll.site.groups;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unionroll.Refusal;
import org.unionroll.eligibility.Opening;
import org.unionroll.group.Joining;
import org.unionroll.group.MembershipStatus;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;

/** Where a student asks to join a group, or leaves it. */
@Named
@RequestScoped
public class JoinPage {
  @Inject private Joining joining;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private final Map<String, String> nextOfKin = new HashMap<>();
  private Joining.Offer offer;
  private long typeId;

  @PostConstruct
  void load() {
    offer =
        joining.offersTo(visit.caller()).stream()
            .filter(each -> each.club().id() == state.id())
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("there is no such group"));
  }

  public Joining.Offer offer() {
    return offer;
  }

  public List<Opening> types(boolean open) {
    return offer.types().stream().filter(type -> type.verdict().eligible() == open).toList();
  }

  public Map<String, String> nextOfKin() {
    return nextOfKin;
  }

  public void ask() {
    feedback.attempt(
        () ->
            feedback.announce(
                newsOf(joining.ask(visit.caller(), typeId, nextOfKin).status()), Place.ME.path()));
  }

  public void leave() {
    feedback.attempt(
        () -> joining.leave(visit.caller(), state.id()),
        "You have left " + offer.club().name() + ".",
        Place.ME.path());
  }

  private String newsOf(MembershipStatus status) {
    String club = offer.club().name();
    return switch (status) {
      case WAITING_FOR_APPROVAL ->
          "You have asked to join " + club + ". The union has to approve it.";
      case WAITING_FOR_PAYMENT ->
          "You have asked to join "
              + club
              + ". You will be a member once the union has your payment.";
      default -> "You are now a member of " + club + ".";
    };
  }

  public long getTypeId() {
    return typeId;
  }

  public void setTypeId(long typeId) {
    this.typeId = typeId;
  }
}
