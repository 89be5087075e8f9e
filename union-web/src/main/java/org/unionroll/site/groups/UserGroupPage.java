package org.unionroll.site.groups;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Right;
import org.unionroll.eligibility.Criteria;
import org.unionroll.eligibility.Person;
import org.unionroll.group.CustomUserGroups;
import org.unionroll.group.UserGroup;
import org.unionroll.group.UserGroups;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.rules.RuleForm;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** One user group and its members, or the form for a new one. */
@Named
@RequestScoped
public class UserGroupPage {
  @Inject private UserGroups groups;
  @Inject private CustomUserGroups custom;
  @Inject private RuleForm ruleForm;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private final PagedRows<Person> members = new PagedRows<>(this::page);
  private @Nullable UserGroup group;
  private @Nullable String ids;
  private String name = "";

  @PostConstruct
  void load() {
    if (state.idIfAny() == null) {
      visit.caller().require(Right.ORGANISE);
    } else {
      group = groups.find(visit.caller(), state.id());
      name = group.name();
    }
    if (isEditable() && !isList()) {
      ruleForm.startWith(
          () ->
              group == null
                  ? Criteria.CURRENT_STUDENT
                  : groups.definitionOf(visit.caller(), state.id()));
    }
  }

  public @Nullable UserGroup group() {
    return group;
  }

  public boolean isEditable() {
    return visit.can(Right.ORGANISE) && (group == null || group.isCustom());
  }

  public boolean isList() {
    return group == null
        ? state.asked("show").equals("list")
        : group.basis() == UserGroup.Basis.LIST;
  }

  public String definition() {
    return groups.definitionOf(visit.caller(), state.id()).description();
  }

  public PagedRows<Person> members() {
    return members;
  }

  public void save() {
    feedback.attempt(() -> Place.USER_GROUP.withId(saved().id()), "The user group is saved.");
  }

  public void delete() {
    feedback.attempt(
        () -> custom.delete(visit.caller(), state.id()),
        "The user group has been deleted.",
        Place.USER_GROUPS.path());
  }

  private UserGroup saved() {
    return isList()
        ? custom.saveByList(visit.caller(), state.idIfAny(), name, getIds().lines().toList())
        : custom.saveByRule(visit.caller(), state.idIfAny(), name, ruleForm.rule());
  }

  private Page<Person> page(Window window) {
    return groups.people(visit.caller(), state.id(), window);
  }

  public String getIds() {
    if (ids == null) {
      ids =
          group == null
              ? ""
              : page(Window.ALL).rows().stream().map(Person::id).collect(Collectors.joining("\n"));
    }
    return ids;
  }

  public void setIds(String ids) {
    this.ids = ids;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
