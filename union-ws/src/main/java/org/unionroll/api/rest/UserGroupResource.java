package org.unionroll.api.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.api.ApiCall;
import org.unionroll.api.openapi.DocumentedAs;
import org.unionroll.api.openapi.OpenApi;
import org.unionroll.group.CustomUserGroups;
import org.unionroll.group.UserGroup;
import org.unionroll.group.UserGroups;
import org.unionroll.storage.Window;
import org.unionroll.text.JsonText;

/** Reads user groups and their members, and keeps the custom ones. */
@Path("user_groups")
@DocumentedAs(parameter = "id", name = "ug_id")
@ApplicationScoped
public class UserGroupResource {
  private static final String ONE = "{id: \\d{1,18}}";

  @Inject private ApiCall call;
  @Inject private UserGroups groups;
  @Inject private CustomUserGroups custom;

  @GET
  @OpenApi(id = "listUserGroups", summary = "List user groups", page = "UserGroup")
  public Response list(@QueryParam("page") @Nullable String page) {
    Caller caller = call.admit();
    Paging paging = Paging.of(page);
    return paging.answer(
        groups
            .list(caller, paging.window())
            .map(counted -> shape(counted.group(), counted.members())));
  }

  @POST
  @OpenApi(
      id = "addUserGroup",
      summary = "Make a user group, by a rule or by a list",
      body = "NewUserGroup",
      status = 201,
      answer = "UserGroup")
  public Response add() {
    Caller caller = call.admit(Right.ORGANISE);
    return Answers.created(whole(caller, save(caller, null)));
  }

  @GET
  @Path(ONE)
  @OpenApi(id = "getUserGroup", summary = "Read a user group", answer = "UserGroup")
  public Response get(@PathParam("id") long id) {
    Caller caller = call.admit();
    return Answers.ok(whole(caller, groups.find(caller, id)));
  }

  @PUT
  @Path(ONE)
  @OpenApi(
      id = "replaceUserGroup",
      summary = "Replace a custom user group's name, and its rule or list",
      body = "NewUserGroup",
      answer = "UserGroup")
  public Response replace(@PathParam("id") long id) {
    Caller caller = call.admit(Right.ORGANISE);
    return Answers.ok(whole(caller, save(caller, id)));
  }

  @DELETE
  @Path(ONE)
  @OpenApi(
      id = "deleteUserGroup",
      summary = "Delete a custom user group that no rule uses",
      answer = "Deleted")
  public Response delete(@PathParam("id") long id) {
    custom.delete(call.admit(), id);
    return Answers.deleted();
  }

  @GET
  @Path(ONE + "/user_group_memberships")
  @OpenApi(id = "listMemberships", summary = "List a user group's members", page = "Membership")
  public Response members(@PathParam("id") long id, @QueryParam("page") @Nullable String page) {
    Caller caller = call.admit();
    Paging paging = Paging.of(page);
    UserGroup group = groups.find(caller, id);
    return paging.answer(
        groups
            .people(caller, id, paging.window())
            .map(person -> named(group).addAll(SharedJson.person(person))));
  }

  private UserGroup save(Caller caller, @Nullable Long id) {
    Arguments body = Arguments.of(call, "ug_name", "rule", "ids");
    if (body.has("rule") == body.has("ids")) {
      throw Refusal.invalid("a user group needs either a rule or a list of ids");
    }
    if (body.has("rule")) {
      return custom.saveByRule(caller, id, body.text("ug_name"), body.rule());
    }
    try {
      return custom.saveByList(caller, id, body.text("ug_name"), body.texts("ids"));
    } catch (Refusal refusal) {
      // What follows a colon is students' ids, which the call log must not keep.
      call.refusedBecause(refusal.getMessage().split(": ", 2)[0]);
      throw refusal;
    }
  }

  private JsonObjectBuilder whole(Caller caller, UserGroup group) {
    return shape(group, groups.people(caller, group.id(), new Window(0, 1)).total());
  }

  private static JsonObjectBuilder shape(UserGroup group, long members) {
    JsonObjectBuilder json = named(group).add("ug_type", group.type()).add("members", members);
    String rule = group.rule();
    return rule == null ? json : json.add("rule", JsonText.read(rule));
  }

  private static JsonObjectBuilder named(UserGroup group) {
    return JsonText.object().add("ug_id", group.id()).add("ug_name", group.name());
  }
}
