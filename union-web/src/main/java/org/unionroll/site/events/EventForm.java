package org.unionroll.site.events;

import org.unionroll.event.UnionEvent;
import org.unionroll.site.FormFields;

/** The boxes for an event's own settings. */
public final class EventForm {
  private String name;
  private String date;

  EventForm(UnionEvent.Terms terms) {
    name = terms.name();
    date = terms.date();
  }

  static FormFields fieldsOf(UnionEvent.Terms stored) {
    return new FormFields().text("Name", stored.name()).text("Date", stored.date());
  }

  UnionEvent.Terms terms() {
    return new UnionEvent.Terms(name, date);
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getDate() {
    return date;
  }

  public void setDate(String date) {
    this.date = date;
  }
}
