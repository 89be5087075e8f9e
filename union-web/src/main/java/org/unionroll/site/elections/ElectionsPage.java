package org.unionroll.site.elections;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.unionroll.election.Election;
import org.unionroll.election.Elections;
import org.unionroll.site.Feedback;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** The union's elections, and the form that adds one. */
@Named
@RequestScoped
public class ElectionsPage {
  @Inject private Elections elections;
  @Inject private Visit visit;
  @Inject private Feedback feedback;

  private final PagedRows<Election> rows = new PagedRows<>(this::page);
  private final ElectionForm form = new ElectionForm(new Election.Terms("", "", false));

  public PagedRows<Election> rows() {
    return rows;
  }

  public ElectionForm form() {
    return form;
  }

  public void add() {
    feedback.attempt(
        () -> Place.ELECTION.withId(elections.add(visit.caller(), form.terms(), List.of()).id()),
        "The election is saved. Now add its posts.");
  }

  private Page<Election> page(Window window) {
    return elections.list(visit.caller(), window);
  }
}
