package org.unionroll.site.groups;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.group.UserGroup;
import org.unionroll.group.UserGroups;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** Every user group, with how many members it has. */
@Named
@RequestScoped
public class UserGroupsPage {
  @Inject private UserGroups groups;
  @Inject private Visit visit;
  @Inject private PageState state;

  private final PagedRows<UserGroups.Counted> rows = new PagedRows<>(this::page);

  public PagedRows<UserGroups.Counted> rows() {
    return rows;
  }

  public String kindOf(UserGroup group) {
    return switch (group.basis()) {
      case RULE -> "By a rule";
      case LIST -> "By a list";
      case PROGRAMME -> "Programme " + group.programmeKey();
      default -> "Built in";
    };
  }

  private Page<UserGroups.Counted> page(Window window) {
    return groups.search(visit.caller(), state.getSearch(), window);
  }
}
