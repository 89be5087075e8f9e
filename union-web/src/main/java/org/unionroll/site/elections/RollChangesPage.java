package org.unionroll.site.elections;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.election.Amendment;
import org.unionroll.election.Amendments;
import org.unionroll.election.Election;
import org.unionroll.election.Elections;
import org.unionroll.election.Rolls;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** What stands beside a frozen roll: its amendments, and who has joined or left since. */
@Named
@RequestScoped
public class RollChangesPage {
  @Inject private Elections elections;
  @Inject private Rolls rolls;
  @Inject private Amendments amendments;
  @Inject private Visit visit;
  @Inject private PageState state;

  private final PagedRows<Amendment> amended = new PagedRows<>(this::amendedPage);
  private final PagedRows<Rolls.Drift> drift = new PagedRows<>(this::driftPage);
  private Election election;

  @PostConstruct
  void load() {
    election = elections.find(visit.caller(), state.id()).requireFrozen();
  }

  public Election election() {
    return election;
  }

  public PagedRows<Amendment> amended() {
    return amended;
  }

  public PagedRows<Rolls.Drift> drift() {
    return drift;
  }

  private Page<Amendment> amendedPage(Window window) {
    return amendments.list(visit.caller(), state.id(), window);
  }

  private Page<Rolls.Drift> driftPage(Window window) {
    return rolls.drift(visit.caller(), state.id(), window);
  }
}
