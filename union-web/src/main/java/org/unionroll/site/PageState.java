package org.unionroll.site;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.text.Text;

/**
 * The few words that an open page remembers between requests: what its address asked for, and its
 * search. Every other bean lasts one request, so sessions stay small and nothing in them goes
 * stale.
 */
@Named
@ViewScoped
public class PageState implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MAX_LENGTH = 200;

  private final HashMap<String, String> asked = new HashMap<>();
  private String search = "";

  @PostConstruct
  void readAddress() {
    Map<String, String> parameters =
        FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap();
    for (String name : List.of("id", "in", "status", "show", "token", "next")) {
      asked.put(name, Text.excerpt(parameters.getOrDefault(name, ""), MAX_LENGTH));
    }
  }

  /** Empty if the address did not give it. */
  public String asked(String name) {
    return asked.getOrDefault(name, "");
  }

  public void ask(String name, String value) {
    asked.put(name, value);
  }

  public long id() {
    return idOf(asked("id"));
  }

  /** Null on a page that is making something new. */
  public @Nullable Long idIfAny() {
    return asked("id").isEmpty() ? null : id();
  }

  /** The id of what the new thing will belong to. */
  public long parentId() {
    return idOf(asked("in"));
  }

  public static long idOf(@Nullable String text) {
    if (!isId(text)) {
      throw Refusal.notFound("there is no page at this address");
    }
    return Long.parseLong(text);
  }

  static boolean isId(@Nullable String text) {
    return text != null && text.matches("\\d{1,18}");
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String text) {
    search = Text.excerpt(text, MAX_LENGTH);
  }
}
